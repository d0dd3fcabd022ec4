// A subject that has an explorer brings its own file of this name.
export function setUpExplorer() {}
