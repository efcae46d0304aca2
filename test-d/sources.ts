export type UserId = string & { readonly brand: 'UserId' };
export type Cents = number & { readonly brand: 'Cents' };

export enum Role {
  Admin = 'admin',
  Guest = 'guest',
}

export enum Level {
  Low,
  High,
}

export declare class Money {
  minor_units: number;
  get major_units(): number;
  plus(other: Money): Money;
}

export declare class Token {
  private secret: string;
  expires_at: number;
}

export interface User {
  id: number;
  login: string;
}

export interface Tree {
  id: number;
  parent: Tree | null;
  children: Tree[];
}

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type Circle = { kind: 'circle'; id: number; radius: number };
export type Square = { kind: 'square'; id: number; side: number };
export type Shape = Circle | Square;

// biome-ignore lint/suspicious/noExplicitAny: one of the kinds of source under test
export type Any = any;

/** One key for each kind of value that a step may meet. */
export interface Kinds {
  id: number;
  optional?: string;
  undefinable: string | undefined;
  nullable: string | null;
  either?: string | null;
  readonly fixed: boolean;
  state: 'open' | 'closed';
  mixed: string | number;
  userId: UserId;
  role: Role;
  level: Level;
  date: Date;
  lookup: Map<string, User>;
  money: Money;
  user: User;
  optionalUser?: User;
  nullableUser: User | null;
  expandable: string | User | null;
  shape: Shape;
  tags: string[];
  users: User[];
  optionalUsers?: User[];
  nullableUsers: User[] | null;
  holes: (User | null)[];
  frozen: readonly User[];
  grid: User[][];
  shapes: Shape[];
  point: [number, string];
  pair: readonly [User, Circle];
  counts: Record<string, number>;
  byName: Record<string, User>;
  byId: Record<number, User>;
  byState: Record<'open' | 'closed', User>;
  headers: { host: 'a' | 'b'; [name: string]: string };
  codes: { 200: string; 404?: User };
  'cpu.max': number;
  tree: Tree;
  json: Json;
  anything: Any;
  mystery: unknown;
}

export declare const kinds: Kinds;
export declare const user: User;
export declare const shape: Shape;
export declare const anything: Any;
