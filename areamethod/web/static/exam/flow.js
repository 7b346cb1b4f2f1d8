export function examFlow() {}
