// One quad a character, no larger than its ink. Lengths are device pixels, and y runs down.
import { paletteGlsl } from '../drawing/palette.ts';
import type { Shaders } from '../drawing/program.ts';
import { texelGlsl } from '../drawing/texel.ts';
import { bufferGlsl } from '../drawing/texel-buffer.ts';
import { glyphGlsl, PHASES } from './atlas.ts';
import { PAGE_SIZE } from './pages.ts';

/** What a quad's pixels are told, with places as `gl_FragCoord` has them. */
const varyings = (way: 'in' | 'out'): string => `
flat ${way} vec4 color;
flat ${way} vec4 ruleColor;
flat ${way} vec4 toAtlas; // What is added to a place, and the columns where there is a glyph.
flat ${way} vec4 rule;    // The middles of the underline and the strike, and of the underline's gap, with half its width.
flat ${way} vec3 cell;    // The middle of the cell, half its width, and half the rules' thickness.
`;

const vertex = `${bufferGlsl}${texelGlsl}${paletteGlsl}${glyphGlsl}${varyings('out')}
uniform usampler2D text;
uniform usampler2D positions;
uniform vec4 canvas; // Its left, top, width and height.
uniform vec4 room;   // How far a glyph's place in the atlas reaches above its baseline and left of its start.
uniform vec4 box;    // A text box's ascent and descent.
uniform vec4 rules;  // The tops of the underline and of the strike, from the baseline, and their thickness.

const vec4 nothing = vec4(1e6, 1e6, -1e6, -1e6);
vec4 join(vec4 one, vec4 other) { return vec4(min(one.xy, other.xy), max(one.zw, other.zw)); }

void main() {
  int quad = thisQuad();
  int index = quad & ${PAGE_SIZE - 1};
  uvec4 piece = fetch(positions, quad >> ${Math.log2(PAGE_SIZE)});
  vec3 run = uintBitsToFloat(piece.xyz);
  uint texel = fetch(text, int(piece.w >> 8) + index).x;
  uvec4 look = lookOf(texel);
  Glyph glyph = glyphOf(characterOf(texel), faceOf(look));
  bool isBackground = pass.x > 0.0;
  bool underlined = isUnderlined(look) && !isBackground, struck = isStruck(look) && !isBackground;

  float left = run.x + float(index) * run.y, baseline = run.z - canvas.y;
  vec2 edges = ceil(vec2(left, run.x + float(index + 1) * run.y) - 0.5) - canvas.x;
  float start = glyph.phased ? floor(left * ${PHASES}.0 + 0.5) / ${PHASES}.0 : floor(left + 0.5);
  vec2 origin = vec2(floor(start) - canvas.x - room.y, baseline - room.x);
  vec4 ink = glyph.width > 0.0 && !isBackground ? origin.xyxy + glyph.ink : nothing;
  vec2 tops = baseline + rules.xy;
  vec4 area = ink;
  if (underlined) area = join(area, vec4(edges.x, tops.x, edges.y, tops.x + rules.z));
  if (struck) area = join(area, vec4(edges.x, tops.y, edges.y, tops.y + rules.z));
  if (isBackground && look.y >= 0x1000000u) area = vec4(edges.x, baseline - box.x, edges.y, baseline + box.y);
  bool isEmpty = index >= int(piece.w & 255u) || area.x > area.z;
  vec2 place = mix(area.xy, area.zw, thisCorner());
  gl_Position = vec4(isEmpty ? vec2(-2.0) : vec2(2.0, -2.0) * place / canvas.zw + vec2(-1.0, 1.0), 0.0, 1.0);

  color = premultiplied(look.x);
  if (glyph.colored) color = color.aaaa;
  ruleColor = premultiplied(isBackground ? look.y : look.z);
  toAtlas = vec4(glyph.corner + vec2(fract(start) * ${PHASES}.0 * glyph.width, canvas.w) - origin, ink.xz);
  vec2 middles = canvas.w - tops - rules.z / 2.0;
  vec2 gap = skipsInk(look) ? glyph.gap : vec2(0.0);
  // A background is drawn as a strike of any thickness.
  rule = vec4(underlined ? middles.x : -1e6, struck || isBackground ? middles.y : -1e6, origin.x + (gap.x + gap.y) / 2.0,
    (gap.y - gap.x) / 2.0);
  cell = vec3((edges.x + edges.y) / 2.0, (edges.y - edges.x) / 2.0, isBackground ? 1e4 : rules.z / 2.0);
}`;

// Software renderers run every branch, so there is none.
const fragment = `${varyings('in')}
uniform sampler2D atlas;

void main() {
  vec2 at = gl_FragCoord.xy;
  vec4 spot = texelFetch(atlas, ivec2(toAtlas.x + at.x, toAtlas.y - at.y), 0);
  vec4 ink = spot * color;
  float hasInk = float(at.x > toAtlas.z && at.x < toAtlas.w);
  bool inCell = abs(at.x - cell.x) < cell.y;
  bool onUnderline = inCell && abs(at.y - rule.x) < cell.z && abs(at.x - rule.z) >= rule.w;
  bool onStrike = inCell && abs(at.y - rule.y) < cell.z;
  float ruled = onStrike ? 1.0 : onUnderline ? 1.0 - hasInk * ink.a : 0.0;
  pixel = ink * (onStrike ? hasInk - hasInk * ruleColor.a : hasInk) + ruleColor * ruled;
}`;

/** The text layer's program. */
export const textShaders: Shaders = { vertex, fragment };
