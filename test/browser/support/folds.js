/** Opens or closes the section of a panel that holds speeds, cant and the comparison of transitions. */
export function unfoldRide(operator) {
  return operator.panel.locator('summary', { hasText: 'Speed and cant' }).click();
}
