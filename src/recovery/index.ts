/**
 * Reading code that does not parse. A tree without errors passes through every strategy untouched.
 *
 * | When                       | Strategy              | What it tries                                           |
 * | -------------------------- | --------------------- | ------------------------------------------------------- |
 * | a file opens               | `bestReading`         | The language's mask, then its fallback language         |
 * | a file or selection is run | `soundSource`         | The text without the indented blocks that are broken    |
 * | the cursor asks            | `completedDefinition` | The cursor's block alone, with what it still lacks      |
 * | an entry is used           | `hasBrokenSignature`  | Nothing more: the entry is skipped, and that is reported |
 *
 * `strayFaults` gives the errors that are left between definitions.
 */
export { bestReading, maskedReading } from './best-reading';
export { faultsIn } from './faults';
export { hasBrokenSignature, strayFaults } from './broken-signatures';
export { completedDefinition, type Located } from './completed-definition';
export { soundSource } from './sound-source';
export { Trees } from './trees';
