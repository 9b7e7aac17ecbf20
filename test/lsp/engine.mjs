// The parts of the source that the tests here run in their own process.
export { check } from '../../src/engine/check';
export { Document } from '../../src/engine/document';
export { checkWithBasis, recheck } from '../../src/engine/recheck';
export { Mirror } from '../../src/host/mirror';
export { createProject } from '../../src/system/create-project';
export { offersAt } from '../../src/engine/offers';
export { quickFixes } from '../../src/engine/quick-fixes';
export { applyEdits } from '../../src/text/edits';
