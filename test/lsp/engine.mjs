// The parts of the source that recheck.test.mjs runs in its own process.
export { check } from '../../src/engine/check';
export { Document } from '../../src/engine/document';
export { checkWithBasis, recheck } from '../../src/engine/recheck';
export { Mirror } from '../../src/host/mirror';
export { createProject } from '../../src/system/config-file';
