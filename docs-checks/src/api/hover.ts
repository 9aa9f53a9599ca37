import ts from 'typescript-api';
import { openEditor } from './editor.js';

interface Hover {
  text: string;
  examples: string[];
}

/** What an editor shows over the last word of each module. */
function hoversOver(modules: string[]): Hover[] {
  const { service, files } = openEditor(modules);
  return files.map(({ fileName, text }) => {
    const info = service.getQuickInfoAtPosition(fileName, text.search(/\w\W*$/));
    const tags = info?.tags?.filter(({ name }) => name === 'example') ?? [];
    return {
      text: ts.displayPartsToString(info?.documentation),
      examples: tags.map((tag) => ts.displayPartsToString(tag.text)).filter(Boolean),
    };
  });
}

/** The names over which an editor shows no description, or no example. */
export function withoutHover<Name extends { use: string }>(names: Name[]): Name[] {
  const hovers = hoversOver(names.map(({ use }) => use));
  return names.filter((_, index) => !hovers[index].text || hovers[index].examples.length === 0);
}
