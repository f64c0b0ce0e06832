import { Fact } from '../pages/facts.js'
import type { SignIn } from '../sign-in/codes.js'
import type { AuthorizationRequest } from './authorization-request.js'
import { isDocumentUrl } from './client-documents.js'
import { describeDestination } from './redirects.js'

interface Props {
  request: AuthorizationRequest
  signIn: SignIn
  /** The product's name, or else the merchant's. */
  service: string
}

export function ConsentPage({ request, signIn, service }: Props) {
  const { client, resource, redirectUri, scope } = request
  const publisher = isDocumentUrl(client.id) && `Published by ${new URL(client.id).host}`
  const seen = [scope.includes('profile') && 'name', scope.includes('email') && 'email address']
  const details = seen.filter(Boolean).join(' and ')
  return (
    <form method="post">
      <h1>
        Let {client.name} use {service}?
      </h1>
      <dl class="facts">
        <Fact label="Your account">{signIn.email}</Fact>
        <Fact label="App" notes={<small>{publisher || 'It chose this name itself'}</small>}>
          {client.name}
        </Fact>
        <Fact label="Server">{resource}</Fact>
        <Fact label="Returns to">{describeDestination(redirectUri)}</Fact>
      </dl>
      <p class="lead">It will be able to:</p>
      <ul>
        <li>use paid tools, which spend your plan and your balance</li>
        <li>see and change your plan</li>
        {details && <li>see your {details}</li>}
      </ul>
      <p>It cannot make a card payment. Allow it only if you began this sign-in yourself.</p>
      <input type="hidden" name="ticket" value={signIn.ticket} />
      <div class="actions">
        <button type="submit" name="decision" value="allow">
          Allow
        </button>
        <button type="submit" name="decision" value="deny" class="quiet">
          Deny
        </button>
      </div>
    </form>
  )
}
