export type MapFunction = any;
