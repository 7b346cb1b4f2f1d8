export function paperFlow() {}
