/** Why this model takes no chosen solution. Its closed forms are in verification/exact.ts. */
export const NO_MANUFACTURED =
  "is not available for adaptive-dynamics: its schemes rest on the eigenfunctions of the unforced equation, " +
  "so it is checked against closed forms instead. See the examples gaussian-selection and gaussian-mutation";
