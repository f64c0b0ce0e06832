export function withFixtures() {}
