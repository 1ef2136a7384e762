/** The two halves of a program. The vertex shader has no attributes: `cornerOfQuad` and textures give it all. */
export interface Shaders {
  vertex: string;
  fragment: string;
}

/** The vertices of a quad, which is two triangles. */
export const QUAD = 6;

const prelude = `#version 300 es
precision highp float;
precision highp int;
precision highp usampler2D;
`;

const vertexPrelude = `${prelude}
vec2 cornerOfQuad(int vertex) { return vec2(ivec2(0x32, 0x2c) >> vertex & 1); }
`;

/** Links a program, and makes it current. */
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
  return program;
}
