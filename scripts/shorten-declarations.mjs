// Steps of the build that minifiers leave out. `const [a, b] = [x, y]` is smaller, and faster, as `const a = x, b = y`,
// and a function is smaller as an arrow.

const isPlain = (node) => node && !/^(RestElement|SpreadElement|AssignmentPattern|SequenceExpression)$/.test(node.type);

/** The declarators under a node that pair a list of names with a list of as many values, the first first. */
function pairedDeclarators(node) {
  if (!node || typeof node !== 'object') return [];
  const { id, init } = node;
  const isPaired =
    id?.type === 'ArrayPattern' &&
    init?.type === 'ArrayExpression' &&
    id.elements.length === init.elements.length &&
    [...id.elements, ...init.elements].every(isPlain);
  return isPaired ? [node] : Object.values(node).flatMap(pairedDeclarators);
}

function splitPairs(code, program) {
  const textOf = ({ start, end }) => code.slice(start, end);
  return pairedDeclarators(program).reduceRight((result, { start, end, id, init }) => {
    const pairs = id.elements.map((name, index) => `${textOf(name)} = ${textOf(init.elements[index])}`);
    return result.slice(0, start) + pairs.join(', ') + result.slice(end);
  }, code);
}

/** The variables that a node uses, with `this` as one. */
function namesIn(node) {
  if (!node || typeof node !== 'object') return [];
  if (node.type === 'Identifier' || node.type === 'ThisExpression') return [node.name ?? 'this'];
  const isLabel = (field) => !node.computed && (field === 'key' || field === 'property');
  return Object.entries(node).flatMap(([field, child]) => (isLabel(field) ? [] : namesIn(child)));
}

/** An arrow is not hoisted, so only a function that nothing above it names may be one. */
function writeArrows(code, program) {
  const named = new Set();
  const movable = program.body.filter((node) => {
    const isFree = node.type === 'FunctionDeclaration' && !node.generator && !named.has(node.id.name);
    const names = namesIn(node);
    for (const name of names) named.add(name);
    return isFree && !names.includes('this') && !names.includes('arguments');
  });
  return movable.reduceRight((result, { async, id, body, start, end }) => {
    const head = `var ${id.name} = ${async ? 'async ' : ''}${code.slice(id.end, body.start)}=> `;
    return `${result.slice(0, start)}${head}${code.slice(body.start, end)};${result.slice(end)}`;
  }, code);
}

/** The bundler's plugin. */
export const shortenDeclarations = {
  name: 'shorten-declarations',
  renderChunk(code) {
    return [splitPairs, writeArrows].reduce((result, step) => step(result, this.parse(result)), code);
  },
};
