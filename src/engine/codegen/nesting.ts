import { enter, evaluate, evaluateDefault, fill } from '../interpreter.js';
import type { Nesting } from '../plan.js';
import { listCode } from './list.js';
import { fits, IS_OBJECT, refer } from './source.js';
import { valueCode } from './value.js';

/**
 * Replaces `v`, which lies at `place`, by what the list makes of it, as `enter` does. An object
 * runs as a loop of one, so that the list is written once.
 */
export const nestingCode = (nesting: Nesting, place: string, key: string): string => {
  const { newRoot, start, list } = nesting;
  const self = refer(nesting);
  const inherited = newRoot
    ? 'void 0,root:c,at:{up:w,move:!0}'
    : `g.${nesting.keepsParent ? 'parent' : 'current'},root:g.root,at:w`;
  // `fill` picks the branch of a choice, and gives a list code of its own once it is hot.
  const body = start
    ? `let v;${valueCode(start, newRoot)}o=v??${refer(fill)}(${self},f,${refer(evaluateDefault)})`
    : !list.choice && fits(list.members.length)
      ? listCode(list, newRoot)
      : `o=${refer(fill)}(${self},f,${refer(evaluate)})`;
  return `if${IS_OBJECT}{const g=f,a=${place},k=${key},s=v,m=Array.isArray(s),n=m?s.length:1;if(m)v=new Array(n);for(let i=0;i<n;i++){const c=m?s[i]:s,w={up:a,move:m?p?p[i]:i:${refer([])}};let o=c;if(m&&Array.isArray(c))o=${refer(enter)}(${self},g,{value:c,at:w},k,1);else if(typeof c=="object"&&c!==null){const f={run:g.run,current:c,parent:${inherited},key:k,depth:g.depth+1,result:void 0,owned:void 0};${body}}if(m)v[i]=o;else{v=o;break}}}`;
};
