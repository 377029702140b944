// Finds what JavaScript uses that a supported browser lacks. TypeScript says which interface each member is of.
import { parse } from "acorn";
import ts from "typescript";
import { complaints, interfaceNamed, memberOf } from "./browsers.mjs";

const OPTIONS = { allowJs: true, lib: ["lib.esnext.d.ts", "lib.dom.d.ts", "lib.webworker.d.ts"], types: [] };

/** A line for each unsupported feature in the files. */
export function checkScripts(files) {
  const program = ts.createProgram(files, OPTIONS);
  return files.flatMap((file) => {
    const source = program.getSourceFile(file);
    const found = [...checkSyntax(source.text), ...complaints(featuresUnder(source, program))];
    return found.map((line) => `${file}: ${line}`);
  });
}

/** The supported browsers have all the syntax of ES2021. */
function checkSyntax(text) {
  try {
    parse(text, { ecmaVersion: 2021, sourceType: "module" });
  } catch (error) {
    return [`syntax newer than ES2021: ${error.message}`];
  }
  return [];
}

function featuresUnder(node, program) {
  const features = ts.isIdentifier(node) ? [featureNamedBy(node, program)] : [];
  ts.forEachChild(node, (child) => void features.push(...featuresUnder(child, program)));
  return features;
}

function featureNamedBy(name, program) {
  const checker = program.getTypeChecker();
  const declarations = checker.getSymbolAtLocation(name)?.declarations ?? [];
  if (!declarations.some((place) => program.isSourceFileDefaultLibrary(place.getSourceFile()))) return undefined;
  const { parent, text } = name;
  if (!ts.isPropertyAccessExpression(parent) || parent.name !== name) {
    return memberOf(["api.Window"], text) ?? interfaceNamed(text);
  }
  const receiver = checker.getApparentType(checker.getTypeAtLocation(parent.expression).getNonNullableType());
  const owners = [...declarations.map((place) => place.parent.name?.text), receiver.symbol?.name, parent.expression.getText()];
  return memberOf(owners.flatMap((owner) => interfaceNamed(owner ?? "") ?? []), text);
}
