// A step of the build that minifiers leave out: `const [a, b] = [x, y]` is smaller, and faster, as `const a = x, b = y`.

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

/** The bundler's plugin. */
export const splitDeclarations = {
  name: 'split-declarations',
  renderChunk(code) {
    const textOf = ({ start, end }) => code.slice(start, end);
    return pairedDeclarators(this.parse(code)).reduceRight((result, { start, end, id, init }) => {
      const pairs = id.elements.map((name, index) => `${textOf(name)} = ${textOf(init.elements[index])}`);
      return result.slice(0, start) + pairs.join(', ') + result.slice(end);
    }, code);
  },
};
