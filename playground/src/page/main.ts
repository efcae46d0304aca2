import { setUpCompiler } from '../compiler/client.js';
import { MAX_RUN_SECONDS } from '../limits.js';
import { byId } from './dom.js';
import { createCodeInput, createJsonInput } from './inputs.js';
import { setUpMonaco } from './monaco.js';
import { Output } from './output.js';
import { Pipeline } from './pipeline.js';
import { setUpTabs } from './tabs.js';
import { Workspace } from './workspace.js';
import './style.css';

setUpMonaco();
setUpCompiler();
setUpTabs(byId('tabs'));
byId('time-limit').textContent = `${MAX_RUN_SECONDS} seconds`;

const json = createJsonInput();
const code = createCodeInput();
const result = new Output('result');
const tabbed = {
  type: new Output('type'),
  fields: new Output('fields'),
  generated: new Output('generated'),
};
const pipeline = new Pipeline(json, code, { result, ...tabbed });
const workspace = new Workspace(json, code);

for (const { editor } of [json, code]) editor.onDidChangeModelContent(() => pipeline.schedule());
byId('share').addEventListener('click', () => workspace.share());
byId('enlarge').addEventListener('click', () => {
  byId('enlarge').ariaPressed = String(byId('panes').classList.toggle('enlarged'));
});
byId('copy-result').addEventListener('click', () => result.copy());
byId('copy-tab').addEventListener('click', () =>
  Object.values(tabbed)
    .find((output) => output.isVisible)
    ?.copy(),
);

await workspace.openAddress();
pipeline.schedule();
