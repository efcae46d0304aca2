// What all chains of one shape share. A step follows an edge from its chain's shape, and is checked
// and drafted only if that edge is new.
import { createPlan } from '../plan/plan.js';
import { ShapeNode } from '../run/shape-tree.js';
import { SharedPlan } from '../run/shared-plan.js';
import { type Draft, emptyDraft, fieldsOf } from './draft.js';
import { BUILT } from './nested.js';

export type Node = ShapeNode<Shape>;

export class Shape {
  /** How a chain holds its shape. A store that freezes or proxies the chain stops at a function. */
  readonly handle = (): Shape => this;
  private planned: SharedPlan | undefined = undefined;

  constructor(
    readonly draft: Draft,
    readonly node: Node = new ShapeNode(),
  ) {}

  get shared(): SharedPlan {
    const { draft } = this;
    this.planned ??= new SharedPlan(createPlan(fieldsOf(draft), draft.options, draft.slots));
    return this.planned;
  }

  /** The shape at `node`, to which the step and its arguments have led. */
  at<First, Second>(node: Node, step: Step<First, Second>, first: First, second?: Second): Shape {
    node.known ??= new Shape(step(this.draft, first, second as Second), node);
    return node.known;
  }

  /** The shape after a step whose arguments are their own edges. */
  after<First, Second>(step: Step<First, Second>, first?: First, second?: Second): Shape {
    let node = this.node.follow(step);
    if (first !== undefined || second !== undefined) node = node.follow(first);
    if (second !== undefined) node = node.follow(second);
    return this.at(node, step, first as First, second);
  }
}

type Step<First, Second> = (draft: Draft, first: First, second: Second) => Draft;

/** Ends the arguments of a step that takes any number. */
export const END: unique symbol = /* @__PURE__ */ Symbol('end');

/** A chain of its own takes each object that it maps as its root. A callback's shares the outer one. */
export const OWN_ROOT: Shape = /* @__PURE__ */ new Shape(
  /* @__PURE__ */ emptyDraft({ newRoot: true }),
);
export const OUTER_ROOT: Shape = /* @__PURE__ */ new Shape(/* @__PURE__ */ emptyDraft({}));
export const BUILT_FUNCTION: Shape = /* @__PURE__ */ new Shape(BUILT);
