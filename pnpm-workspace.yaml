packages:
  - packages/*
  - apps/*
onlyBuiltDependencies:
  - esbuild
overrides:
  # Only KaTeX's command line uses it, and it asks for Node 22.
  katex>commander: "-"
