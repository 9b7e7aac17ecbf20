import { RULE_IDS, RULES, type Severity } from '../contract/rules';
import { VERSION } from '../system/package';
import type { Problem } from './job';
import { type Paint, printable } from './terminal';

export interface Coverage {
  readonly documented: number;
  readonly total: number;
  readonly percent: number;
}

/** Rounded down, so that the figure never shows a threshold as met when it is not. */
export function coverageOf(documented: number, total: number): Coverage {
  return { documented, total, percent: total === 0 ? 100 : Math.floor((1000 * documented) / total) / 10 };
}

export function coverageLine({ documented, total, percent }: Coverage): string {
  return `coverage: ${percent.toFixed(1)}% (${documented} of ${total} definitions documented)`;
}

const levelOf = (severity: Severity): string => (severity === 'error' ? 'error' : 'warning');

export function textLine({ file, line, column, severity, rule, message }: Problem, paint: Paint): string {
  return `${printable(file)}:${line}:${column}: ${paint(severity === 'error' ? 'red' : 'yellow', levelOf(severity))} ${paint('bold', rule)}: ${printable(message)}\n`;
}

/** A workflow command of GitHub Actions. Its message escapes `%` and line ends; its properties also `:` and `,`. */
export function githubLine({ file, line, column, endLine, endColumn, severity, rule, message }: Problem): string {
  const escape = (text: string, special: RegExp): string =>
    printable(text.replace(special, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`));
  const place = `file=${escape(file, /[%\r\n:,]/g)},line=${line},col=${column},endLine=${endLine},endColumn=${endColumn}`;
  return `::${levelOf(severity)} ${place},title=${rule}::${escape(message, /[%\r\n]/g)}\n`;
}

export function jsonReport(findings: readonly Problem[], coverage: Coverage): string {
  return `${JSON.stringify({ findings, coverage }, undefined, 2)}\n`;
}

function sarifResult({ file, line, column, endLine, endColumn, severity, rule, message }: Problem): object {
  const physicalLocation = {
    artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
  // In SARIF's messages, braces mark arguments and square brackets mark links.
  const text = message.replace(/[{}]/g, '$&$&').replace(/[[\]\\]/g, '\\$&');
  return {
    ruleId: rule,
    ruleIndex: RULE_IDS.indexOf(rule),
    level: levelOf(severity),
    message: { text },
    locations: [{ physicalLocation }],
  };
}

export function sarifReport(findings: readonly Problem[], coverage: Coverage): string {
  const rules = RULE_IDS.map((id) => {
    const { finds, why, severity } = RULES[id];
    return {
      id,
      shortDescription: { text: finds },
      fullDescription: { text: `${finds} ${why}` },
      defaultConfiguration: { level: levelOf(severity) },
    };
  });
  const run = {
    tool: { driver: { name: 'tree-docs', version: VERSION, rules } },
    columnKind: 'utf16CodeUnits',
    results: findings.map(sarifResult),
    properties: { coverage },
  };
  return `${JSON.stringify({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] }, undefined, 2)}\n`;
}
