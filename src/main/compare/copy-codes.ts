/* Why a file has no copy among the references. Any other answer is the position of its copy. */
export const NO_COPY = -1;
export const UNREADABLE = -2;
