// Chains and lists that differ only in their callbacks and values have the same shape. Each step of
// a chain and each part of a list follows an edge of one tree, as a JavaScript engine finds an
// object's hidden class, and what is known about that shape hangs where the edges end.

/** About how many bytes the tree may hold. Keys can come from data, so it starts afresh then. */
const BUDGET = 6e6;
const BYTES_PER_NODE = 300;

let spent = 0;
/** Every node that has edges. Cutting them all frees the tree, whoever still holds a node. */
let parents: ShapeNode<unknown>[] = [];

/** Counts something that is about to hang in the tree. */
export function spend(bytes: number): void {
  spent += bytes;
  if (spent <= BUDGET) return;
  for (const node of parents) node.cut();
  parents = [];
  spent = bytes;
}

export class ShapeNode<Known> {
  /** Most nodes have one edge, and the last one taken is the likeliest next. */
  private lastToken: unknown = undefined;
  private last: ShapeNode<Known> | undefined = undefined;
  private edges: Map<unknown, ShapeNode<Known>> | undefined = undefined;

  constructor(public known: Known | undefined = undefined) {}

  follow(token: unknown): ShapeNode<Known> {
    return (token === this.lastToken && this.last) || this.find(token);
  }

  cut(): void {
    this.lastToken = undefined;
    this.last = undefined;
    this.edges = undefined;
  }

  private find(token: unknown): ShapeNode<Known> {
    const next = this.edges?.get(token) ?? this.grow(token);
    this.lastToken = token;
    this.last = next;
    return next;
  }

  private grow(token: unknown): ShapeNode<Known> {
    spend(BYTES_PER_NODE + (typeof token === 'string' ? token.length * 2 : 0));
    const next = new ShapeNode<Known>();
    if (!this.last) parents.push(this);
    else {
      this.edges ??= new Map([[this.lastToken, this.last]]);
      this.edges.set(token, next);
    }
    return next;
  }
}
