import { notFound } from '../../errors.js'
import { download } from '../../quotes/attachments.js'
import { current, latestPayment } from '../../quotes/ending.js'
import { findRequest, type Request } from '../../quotes/request.js'
import { fileView } from '../../quotes/views.js'
import { REVIEW_ACTIONS } from '../review-actions.js'
import { Exchange, Files } from '../review-content.js'
import { RequestFacts } from '../review-facts.js'
import { AssignPanel, DeliverPanel, EndPanel, QuestionPanel, StartButton } from '../review-forms.js'
import { awaitsDocuments, RequestStatus } from '../review-list.js'
import type { Screen, Visit } from '../screen.js'

export const reviewScreen: Screen = {
  path: '/reviews/:requestId',
  async show(visit) {
    const request = await requestAt(visit)
    const file = await fileView(visit.context, request)
    const payment = await latestPayment(visit.context.db, request)
    const subject = { visit, request }
    return {
      title: `${file.tier?.name ?? 'Request'} for ${file.email}`,
      note: <span class="copy">{request.id}</span>,
      controls: (
        <>
          <RequestStatus request={request} />
          <StartButton {...subject} />
        </>
      ),
      body: (
        <>
          {awaitsDocuments(request) && (
            <p class="note">
              The customer announced documents, and is being asked for them. Assigning, starting or
              asking a question ends that wait.
            </p>
          )}
          <div class="desk">
            <div class="stack">
              <Exchange file={file} />
              <Files file={file} />
              <QuestionPanel {...subject} />
              <DeliverPanel {...subject} />
            </div>
            <div class="stack">
              <RequestFacts request={request} file={file} payment={payment} />
              <AssignPanel {...subject} />
              <EndPanel {...subject} payment={payment} />
            </div>
          </div>
        </>
      ),
    }
  },
  actions: REVIEW_ACTIONS,
}

export const reviewFileScreen: Screen = {
  path: '/reviews/:requestId/files/:attachmentId',
  async show(visit) {
    const request = await requestAt(visit)
    const response = await download(visit.context.db, request, visit.param('attachmentId'))
    await visit.record(`Downloaded a file of the request ${request.id}`)
    return response
  },
}

async function requestAt({ context, param }: Visit): Promise<Request> {
  const request = await findRequest(context.db, param('requestId'))
  if (!request) throw notFound('Request', param('requestId'))
  return current(context, request)
}
