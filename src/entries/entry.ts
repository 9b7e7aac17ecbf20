import type { Node } from 'web-tree-sitter';
import type { Span } from '../text/lines';
import { Capture, Properties } from './capture';
import type { Signature } from './facts';
import { merge } from './merge';
import type { Entry, Site, Source } from './model';
import { signatureOf } from './signature';
import { siteOf } from './site';
import type { Target } from './target';

/** What a value's kind becomes when the value is a function. */
const WHEN_CALLABLE: Readonly<Record<string, string>> = {
  variable: 'function',
  member: 'method',
  property_signature: 'method',
};
const MEMBER_HOLDERS = new Set(['class', 'interface']);

interface Resolved {
  readonly kind: string;
  readonly callable: boolean;
  readonly properties: Properties;
  readonly subject: Node;
}

/** Its matches are merged on first use, because most entries of a file are locals that nobody asks about. */
export class MergedEntry implements Entry {
  readonly start: number;
  readonly end: number;
  readonly children: Entry[] = [];
  #resolved: Resolved | undefined;
  #site: Site | undefined;
  #signature: Signature | undefined;

  constructor(
    readonly source: Source,
    private readonly target: Target,
    private readonly capturedKind: string,
    private readonly targets: ReadonlyMap<number, Target>,
    readonly parent: Entry | undefined,
    readonly nestedIn: Span | undefined,
  ) {
    this.start = target.start;
    this.end = target.end;
    parent?.children.push(this);
  }

  get node(): Node {
    return this.target.node;
  }

  get kind(): string {
    return this.#resolve().kind;
  }

  get callable(): boolean {
    return this.#resolve().callable;
  }

  get properties(): Properties {
    return this.#resolve().properties;
  }

  get subject(): Node {
    return this.#resolve().subject;
  }

  get owner(): Entry | undefined {
    return this.parent?.nestedIn === this.nestedIn ? this.parent : undefined;
  }

  get isPlain(): boolean {
    return this.kind in WHEN_CALLABLE;
  }

  get site(): Site {
    return (this.#site ??= siteOf(this));
  }

  get signature(): Signature {
    return (this.#signature ??= signatureOf(this));
  }

  has(property: string): boolean {
    return this.properties.has(property);
  }

  /** Adds a target's matches: those of the entry's own kind first, since the first capture of a property wins. */
  #absorb(properties: Properties, { node, contributions }: Target): void {
    for (const each of contributions)
      if (each.part.kind === this.capturedKind) merge(properties, this.source, node, each);
    for (const each of contributions)
      if (each.part.kind !== this.capturedKind) merge(properties, this.source, node, each);
  }

  /** The innermost scope that a captured value or type is, once parentheses and the like are taken off. */
  #scopeAt(value: Node | null | undefined): Target | undefined {
    let scope: Target | undefined;
    for (let node = value; node; node = this.source.language.signatures.unwrap?.(node)) {
      const target = this.targets.get(node.id);
      if (target?.isScope) scope = target;
    }
    return scope;
  }

  #resolve(): Resolved {
    if (this.#resolved) return this.#resolved;
    const properties = new Properties(new Capture(this.source, this.node));
    this.#absorb(properties, this.target);
    // A start point that is itself wrapped, as a declaration is by `export`, passes on what its wrapper says.
    for (let at = this.target; ;) {
      const wrapper = this.targets.get(properties.get('start_point')?.syntax.id ?? 0);
      if (!wrapper || wrapper === at || wrapper.isScope || wrapper.kind !== undefined) break;
      this.#absorb(properties, (at = wrapper));
    }

    let kind = this.capturedKind;
    const value =
      kind in WHEN_CALLABLE
        ? (this.#scopeAt(properties.get('initial_value')?.syntax) ?? this.#scopeAt(properties.get('type')?.syntax))
        : undefined;
    if (value) {
      this.#absorb(properties, value);
      kind = value.open ? 'class' : (WHEN_CALLABLE[kind] ?? kind);
    }
    const scope = value ?? this.target;
    const callable = (scope.isScope && !scope.open) || kind === 'function' || kind === 'method';

    const { owner } = this;
    if (owner && MEMBER_HOLDERS.has(owner.kind)) {
      const name = owner.properties.get('name');
      if (name) properties.offer('class', name);
      if (kind === 'function') kind = 'method';
    }
    return (this.#resolved = { kind, callable, properties, subject: scope.node });
  }
}
