/** The two halves of a program. The vertex shader has no attributes: its quad, its corner and textures give it all. */
export interface Shaders {
  vertex: string;
  fragment: string;
}

/** How many quads the index buffer has. Later ones are drawn with the same indices and a uniform. */
export const QUAD_BLOCK = 8192;

const prelude = `#version 300 es
precision highp float;
precision highp int;
precision highp usampler2D;
`;

const vertexPrelude = `${prelude}
uniform vec4 pass; // Which pass this is, and the quad that index 0 stands for.
int thisQuad() { return int(pass.y) + (gl_VertexID >> 2); }
vec2 thisCorner() { return vec2(gl_VertexID & 1, (gl_VertexID >> 1) & 1); }
`;

/** Links a program, and makes it current, with the indices of its quads. */
export function linkProgram(gl: WebGL2RenderingContext, { vertex, fragment }: Shaders): WebGLProgram {
  const program = gl.createProgram();
  const sources = [
    [gl.VERTEX_SHADER, vertexPrelude + vertex],
    [gl.FRAGMENT_SHADER, `${prelude}out vec4 pixel;\n${fragment}`],
  ] as const;
  const shaders = sources.flatMap(([type, source]) => {
    const shader = gl.createShader(type);
    if (!shader) return [];
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    return [shader];
  });
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS) && !gl.isContextLost()) {
    const logs = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(program)];
    throw new Error(`The graphics driver refused the shader: ${logs.join('\n').trim()}`);
  }
  gl.useProgram(program);
  const corners = [0, 1, 2, 2, 1, 3];
  const indices = new Uint16Array(QUAD_BLOCK * 6).map((_, at) => Math.floor(at / 6) * 4 + (corners[at % 6] as number));
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, gl.createBuffer());
  gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
  return program;
}
