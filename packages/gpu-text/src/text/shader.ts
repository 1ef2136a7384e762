import { paletteGlsl } from '../palette.ts';
import { texelGlsl } from '../texel.ts';
import { bufferGlsl } from '../texel-buffer.ts';
import { glyphGlsl, PHASES } from './atlas.ts';
import { BAND_HEIGHT } from './positions.ts';

/** The fragment shader that finds each pixel's row, character, glyph and colour. Lengths are device pixels. */
export const textShader: string = `${bufferGlsl}${texelGlsl}${paletteGlsl}${glyphGlsl}
uniform usampler2D text;
uniform usampler2D positions;
uniform sampler2D atlas;
uniform vec4 corner; // The canvas's left and bottom edges.
uniform vec4 lists;  // Where rows start, where bands start, how many bands there are.
uniform vec4 room;   // How far a glyph may reach above, below and to the side.
uniform vec4 box;    // A text box's ascent and descent.
uniform vec4 rules;  // The tops of the underline and of the strike, from the baseline, and their thickness.

vec4 item(int index) { return uintBitsToFloat(fetch(positions, index)); }
vec4 over(vec4 front, vec4 back) { return front + back * (1.0 - front.a); }

// The ink that a character whose box starts at "left" puts on the pixel at x, y from the baseline.
vec4 inkOf(uint texel, float left, float x, float y) {
  if (characterOf(texel) <= 32) return vec4(0.0);
  uvec4 look = fetch(palette, highlightOf(texel));
  Glyph glyph = glyphOf(characterOf(texel), int(look.w >> 2));
  float start = glyph.phased ? floor(left * ${PHASES}.0 + 0.5) / ${PHASES}.0 : floor(left + 0.5);
  int column = int(x - floor(start) + room.z);
  if (column < 0 || column >= glyph.width) return vec4(0.0);
  int phase = int(fract(start) * ${PHASES}.0);
  vec4 ink = texelFetch(atlas, glyph.corner + ivec2(phase * glyph.width + column, int(y + room.x)), 0);
  vec4 color = unpackColor(look.x);
  return glyph.colored ? vec4(ink.rgb, 1.0) * ink.a * color.a : color * ink.a;
}

vec4 inkInRun(vec4 run, float index, float x, float y) {
  return inkOf(fetch(text, int(run.z + index)).x, run.x + index * run.y, x, y);
}

vec4 paintRow(vec4 row, float x, float y) {
  int low = int(row.y), high = int(row.z);
  while (low < high) {
    int middle = (low + high + 1) >> 1;
    if (item(middle).x <= x + 0.5) low = middle; else high = middle - 1;
  }
  vec4 run = item(low);
  float cell = floor((x + 0.5 - run.x) / run.y);
  float index = clamp(cell, 0.0, run.w - 1.0);
  float left = run.x + index * run.y;
  uint texel = fetch(text, int(run.z + index)).x;
  vec4 ink = inkOf(texel, left, x, y);

  // Italics and accents lean into the next cell, so the nearer neighbour has a say.
  float side = x + 0.5 - left < run.y * 0.5 ? -1.0 : 1.0;
  float next = index + side;
  vec4 nextRun = run;
  bool hasNext = next >= 0.0 && next < run.w;
  if (!hasNext && float(low) + side >= row.y && float(low) + side <= row.z) {
    nextRun = item(low + int(side));
    next = side < 0.0 ? nextRun.w - 1.0 : 0.0;
    hasNext = true;
  }
  if (hasNext) ink = over(ink, inkInRun(nextRun, next, x, y));
  if (cell != index || highlightOf(texel) == 0) return ink;

  Look look = lookOf(texel);
  if (look.strike && y >= rules.y && y < rules.y + rules.z) ink = over(look.lineColor, ink);
  if (look.underline && y >= rules.x && y < rules.x + rules.z) {
    // Like the DOM's, the underline parts around descenders.
    float near = max(inkOf(texel, left, x - rules.z, y).a, inkOf(texel, left, x + rules.z, y).a);
    if (max(near, ink.a) < 0.4) ink = over(ink, look.lineColor);
  }
  return y >= -box.x && y < box.y ? over(ink, look.background) : ink;
}

void main() {
  float x = corner.x + floor(gl_FragCoord.x);
  float y = corner.y - 1.0 - floor(gl_FragCoord.y);
  float band = floor(y / ${BAND_HEIGHT}.0);
  pixel = vec4(0.0);
  if (band < 0.0 || band >= lists.z) return;
  // Rows overlap where lines are set tight, so more than one may reach this pixel.
  for (int index = int(lists.x + item(int(lists.y + band)).x); index < int(lists.y); index++) {
    vec4 row = item(index);
    if (y < row.x - room.x) break;
    if (y < row.x + room.y && x < row.w + room.z) pixel = over(paintRow(row, x, y - row.x), pixel);
  }
}`;
