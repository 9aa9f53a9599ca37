import { Kind } from '../../engine/kinds.js';
import type { Node } from '../../engine/node.js';
import { type Properties, read } from '../../engine/properties.js';
import type { Discriminant } from '../../engine/rules/discriminant.js';
import { VALUE_KINDS, Want } from './leaves.js';
import { needsSource, showsInput } from './reach.js';
import { type Place, type Tag, type Viewer, viewersAt, viewOf } from './viewers.js';

/** Where there is no plan, nothing wants the source text. */
export interface Entry {
  readonly key: string;
  readonly plan: Plan | undefined;
}

/** The plans inside an object. */
export interface Entries {
  /** The keys that differ from the others, by length, to be matched without leaving the text. */
  readonly byLength: readonly (readonly Entry[] | undefined)[];
  readonly others: Plan | undefined;
}

/** The plans inside an array. */
export interface Items {
  readonly leading: readonly (Plan | undefined)[];
  readonly others: Plan | undefined;
}

const UNTAGGED = /* @__PURE__ */ Symbol('untagged');

/** The kinds that no other codec may accept, or it would meet a value replaced for this want. */
function kindsClaimedBy(want: Want): Kind {
  if (want === Want.Integer) return Kind.Number | Kind.BigInt;
  return want === Want.NumberText ? Kind.Number | Kind.Object : VALUE_KINDS;
}

/** What to take from the text at one place in a document. Its inside is planned on demand. */
export class Plan {
  /** Everything that some viewer wants here. */
  readonly wants: Want;
  /** The one thing that all viewers want, if so: it can then replace the parsed value. */
  readonly agreed: Want;
  private readonly keys: readonly string[];
  private readonly length: number;
  private readonly discriminant: Discriminant | undefined;
  private readonly entriesByTag = new Map<unknown, Entries>();
  private knownItems: Items | undefined;

  constructor(
    private readonly viewers: readonly Viewer[],
    private readonly planner: Planner,
  ) {
    const views = viewers.filter((viewer) => typeof viewer !== 'string').map(viewOf);
    const wants = views.reduce<Want>((all, view) => all | view.wants, Want.Nothing);
    const isAgreed =
      views.length === viewers.length &&
      (wants & (wants - 1)) === 0 &&
      (wants === Want.Integer || planner.mayLeaveText) &&
      views.every((view) => view.wants && !(view.otherKinds & kindsClaimedBy(wants)));
    this.wants = wants;
    this.agreed = isAgreed ? wants : Want.Nothing;
    this.keys = [...new Set(views.flatMap((view) => view.keys))];
    this.discriminant = views.find((view) => view.discriminant)?.discriminant;
    this.length = Math.max(...views.map((view) => view.length));
  }

  /** The object is parsed already, so its tag is known wherever the text has it. */
  entries(object: Properties): Entries {
    const { discriminant, entriesByTag } = this;
    const value = discriminant && read(object, discriminant.key);
    const name = discriminant?.members.has(value) ? value : UNTAGGED;
    let entries = entriesByTag.get(name);
    if (!entries) {
      // Another union here may know a tag that this one does not, so such a tag rules nothing out.
      entries = this.planEntries(name === UNTAGGED ? undefined : { key: discriminant!.key, value });
      entriesByTag.set(name, entries);
    }
    return entries;
  }

  items(): Items {
    return (this.knownItems ??= {
      leading: Array.from({ length: this.length }, (_, index) => this.at(index)),
      others: this.at(this.length),
    });
  }

  private planEntries(tag: Tag | undefined): Entries {
    const others = this.at(undefined, tag);
    const byLength: Entry[][] = [];
    for (const key of this.keys) {
      const plan = this.at(key, tag);
      if (plan !== others) (byLength[key.length] ??= []).push({ key, plan });
    }
    return { byLength, others };
  }

  private at(place: Place, tag?: Tag): Plan | undefined {
    return this.planner.plan(
      this.viewers.flatMap((viewer) =>
        typeof viewer === 'string' ? viewer : viewersAt(viewer, place, tag),
      ),
    );
  }
}

/** Makes one plan for each set of viewers, so that a recursive codec has finitely many. */
class Planner {
  private readonly numbers = new Map<Viewer, number>();
  private readonly plans = new Map<string, Plan>();

  /** A `Verbatim` may stand in the input only if no user's code is shown the input. */
  constructor(readonly mayLeaveText: boolean) {}

  plan(found: readonly Viewer[]): Plan | undefined {
    const viewers = [...new Set(found)];
    if (!viewers.some((viewer) => typeof viewer !== 'string' && needsSource(viewer))) return;
    const { numbers, plans } = this;
    for (const viewer of viewers) if (!numbers.has(viewer)) numbers.set(viewer, numbers.size);
    const name = viewers
      .map((viewer) => numbers.get(viewer)!)
      .sort((a, b) => a - b)
      .join();
    if (!plans.has(name)) plans.set(name, new Plan(viewers, this));
    return plans.get(name);
  }
}

const rootPlans = /* @__PURE__ */ new WeakMap<Node, Plan | undefined>();

/** The plan of a whole document, unless the codec has no use for its text. */
export function planOf(node: Node): Plan | undefined {
  if (!needsSource(node)) return undefined;
  if (!rootPlans.has(node)) rootPlans.set(node, new Planner(!showsInput(node)).plan([node]));
  return rootPlans.get(node);
}
