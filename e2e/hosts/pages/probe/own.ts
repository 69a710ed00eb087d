// Each host's suite writes this file anew in its copy of the module.
export const nothing = undefined;
