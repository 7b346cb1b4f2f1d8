export function practiseFlow() {}
