export { applyHookPlan } from '@todo-check/hook';
export { emptyBudget, type BudgetChoices } from './budgets';
export { suggestExclusions, type Exclusion } from './exclusions';
export { withEdits } from './overlay';
export type { Plan } from './plan';
export { planBudgets } from './plan-budgets';
export { planInit, type InitChoices, type InitPlan } from './plan-init';
export { checkTurboTask } from './turbo/share';
