// Declares each function of a functions.json in JSDoc, and checks that Microsoft's generator gives the same metadata back.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
// The package's command line reports its use to Microsoft. Its parser alone does not.
import { parseTree } from 'custom-functions-metadata/lib/parseTree.js';

// A parameter may be named "class", which JavaScript reserves.
const identifier = (name) => `${name}_`;

function declaration({ id, name, description, parameters }, index) {
  const tags = parameters.map(({ name, description, optional }) => {
    return ` * @param {any[][]} ${optional ? `[${identifier(name)}]` : identifier(name)} ${description}\n`;
  });
  const names = parameters.map((parameter) => identifier(parameter.name));
  return `/**\n * ${description}\n * @customfunction ${id} ${name}\n${tags.join('')} * @returns {any[][]}\n */\nfunction f${index}(${names}) {}\n`;
}

const ours = JSON.parse(readFileSync(process.argv[2], 'utf8')).functions;
const parsed = parseTree(ours.map(declaration).join('\n'), 'functions.js');
assert.deepEqual(parsed.extras.flatMap((extra) => extra.errors), []);
for (const each of ours) {
  each.parameters.forEach((parameter) => (parameter.name = identifier(parameter.name)));
}
assert.deepEqual(JSON.parse(JSON.stringify(parsed.functions)), ours);
console.log(`${ours.length} functions agree`);
