// Makes one paid call and ends by itself, with or without a flush.
import { createSolvaPay } from '@solvapay/server'

const [customer_ref, ending] = process.argv.slice(2)
const solvaPay = createSolvaPay()
const work = await solvaPay.payable({ product: 'prd_video' }).function(() => 'delivered')
console.log(await work({ customer_ref }))
if (ending === 'flush') {
  await solvaPay.flush()
  console.log('flushed')
}
