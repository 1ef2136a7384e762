import { paletteGlsl } from '../drawing/palette.ts';
import type { Shaders } from '../drawing/program.ts';
import { texelGlsl } from '../drawing/texel.ts';
import { bufferGlsl } from '../drawing/texel-buffer.ts';
import { COLUMNS } from './rows.ts';

const vertex = 'void main() { gl_Position = vec4(thisCorner() * 2.0 - 1.0, 0.0, 1.0); }';

const fragment = `${bufferGlsl}${texelGlsl}${paletteGlsl}
uniform usampler2D text;
uniform vec4 grid; // A cell's width and height in device pixels, the number of rows, the canvas's height.

float weightOf(int character) {
  if (character <= 32) return 0.0;
  if (character >= 97 && character <= 122) return 0.6;
  bool tall = character > 127 || (character >= 48 && character <= 57) || (character >= 64 && character <= 90);
  return tall ? 0.85 : 0.45;
}

void main() {
  vec2 cell = vec2(gl_FragCoord.x, grid.w - gl_FragCoord.y) / grid.xy;
  pixel = vec4(0.0);
  if (cell.x >= ${COLUMNS}.0 || cell.y >= grid.z) return;
  uint texel = fetch(text, int(cell.y) * ${COLUMNS} + int(cell.x)).x;
  uvec4 look = lookOf(texel);
  // The foot of each row is fainter, which keeps the rows apart.
  float weight = weightOf(characterOf(texel)) * (faceOf(look) == 0 ? 1.0 : 1.4) * (fract(cell.y) > 0.6 ? 0.45 : 1.0);
  vec4 ink = premultiplied(look.x) * min(weight, 1.0);
  pixel = texel == 0u ? vec4(0.0) : ink + premultiplied(look.y) * (1.0 - ink.a);
}`;

/** Shows each character as a speck of its colour, darker the more ink its glyph has. One quad covers the canvas. */
export const overviewShaders: Shaders = { vertex, fragment };
