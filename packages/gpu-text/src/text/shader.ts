import { paletteGlsl } from '../drawing/palette.ts';
import { texelGlsl } from '../drawing/texel.ts';
import { bufferGlsl } from '../drawing/texel-buffer.ts';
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

// The run of a row that holds x, or else the nearest to its left.
int runAt(vec4 row, float x) {
  int low = int(row.y), high = int(row.z);
  while (low < high) {
    int middle = (low + high + 1) >> 1;
    if (item(middle).x <= x) low = middle; else high = middle - 1;
  }
  return low;
}

// What a row paints at x, y from its baseline. Software renderers run every branch, so there is one path, in a loop.
vec4 paintRow(vec4 row, float x, float y) {
  int runIndex = runAt(row, x + 0.5);
  vec4 run = item(runIndex);
  float place = (x + 0.5 - run.x) / run.y;
  float index = clamp(floor(place), 0.0, run.w - 1.0);
  float side = place - index < 0.5 ? -1.0 : 1.0;
  bool inCell = index == floor(place);
  bool onUnderline = y >= rules.x && y < rules.x + rules.z;
  vec4 ink = vec4(0.0);
  uvec4 own = uvec4(0u);
  // The character under the pixel, then its nearer neighbour, since italics and accents lean into the next cell.
  for (bool first = true; ; first = false) {
    uint texel = fetch(text, int(run.z + index)).x;
    uvec4 look = lookOf(texel);
    if (first && inCell) own = look;
    if (characterOf(texel) > 32) {
      Glyph glyph = glyphOf(characterOf(texel), faceOf(look));
      float left = run.x + index * run.y;
      float start = glyph.phased ? floor(left * ${PHASES}.0 + 0.5) / ${PHASES}.0 : floor(left + 0.5);
      int column = int(x - floor(start) + room.z);
      if (column >= 0 && column < glyph.width) {
        ivec2 at = glyph.corner + ivec2(column + int(fract(start) * ${PHASES}.0) * glyph.width, int(y + room.x));
        vec4 spot = texelFetch(atlas, at, 0);
        // Like the DOM's, the underline parts around descenders.
        if (onUnderline && isUnderlined(own) && skipsInk(own)) {
          ivec2 gap = ivec2(rules.z, 0);
          onUnderline = max(spot.a, max(texelFetch(atlas, at - gap, 0).a, texelFetch(atlas, at + gap, 0).a)) < 0.4;
        }
        vec4 color = premultiplied(look.x);
        ink = over(ink, spot.a * (glyph.colored ? vec4(spot.rgb, 1.0) * color.a : color));
      }
    }
    if (!first || x >= row.w + room.z) break;
    index += side;
    if (index < 0.0 || index >= run.w) {
      runIndex += int(side);
      if (runIndex < int(row.y) || runIndex > int(row.z)) break;
      run = item(runIndex);
      index = side < 0.0 ? run.w - 1.0 : 0.0;
    }
  }
  vec4 rule = premultiplied(own.z);
  if (isStruck(own) && y >= rules.y && y < rules.y + rules.z) ink = over(rule, ink);
  if (isUnderlined(own) && onUnderline) ink = over(ink, rule);
  return y >= -box.x && y < box.y ? over(ink, premultiplied(own.y)) : ink;
}

void main() {
  float x = corner.x + floor(gl_FragCoord.x);
  float y = corner.y - 1.0 - floor(gl_FragCoord.y);
  float band = floor(y / ${BAND_HEIGHT}.0);
  pixel = vec4(0.0);
  if (band < 0.0 || band >= lists.z) return;
  int index = int(lists.x + item(int(lists.y + band)).x);
  vec4 row = item(index);
  while (y >= row.x + room.y && ++index < int(lists.y)) row = item(index);
  if (y < row.x - room.x || y >= row.x + room.y) return;
  // Rows overlap where lines are set tight, so more than one may reach this pixel.
  do {
    if (x < row.w + room.z) pixel = over(paintRow(row, x, y - row.x), pixel);
    row = item(++index);
  } while (index < int(lists.y) && y >= row.x - room.x);
}`;
