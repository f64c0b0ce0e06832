export { listPlans as GET } from '@solvapay/server/fetch'
