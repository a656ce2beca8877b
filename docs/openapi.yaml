openapi: 3.0.3
info:
  title: Team FMEA
  version: '1'
  description: 'Send `Authorization: Bearer TOKEN`, with a token made under **API
    tokens**. Errors are RFC 9457 problem documents that name the field. Lists are
    `{next, results}`: follow `next` until it is null.'
paths:
  /api/v1/actions/:
    get:
      operationId: actions_list
      description: What will be done about a cause. Its ETag covers all that a signature
        would.
      parameters:
      - in: query
        name: cause
        schema:
          type: string
          format: uuid
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: due
        schema:
          type: string
          format: date
      - in: query
        name: due_after
        schema:
          type: string
          format: date
        description: Due on or after this day.
      - in: query
        name: due_before
        schema:
          type: string
          format: date
        description: Due on or before this day.
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: outdated
        schema:
          type: boolean
        description: Its result or decision no longer holds for the row as it is today.
      - in: query
        name: owner
        schema:
          type: string
        description: A member's email.
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: status
        schema:
          type: array
          items:
            type: string
            x-spec-enum-id: 185c071ff420e05c
            enum:
            - closed
            - done
            - in_progress
            - no_action_needed
            - not_implemented
            - open
        description: |+
          Repeat it for any of several.

        explode: true
        style: form
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedActionList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: actions_create
      description: What will be done about a cause. Its ETag covers all that a signature
        would.
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ActionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/actions/{id}/:
    get:
      operationId: actions_retrieve
      description: What will be done about a cause. Its ETag covers all that a signature
        would.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: actions_partial_update
      description: What will be done about a cause. Its ETag covers all that a signature
        would.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedActionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: actions_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/complete/:
    post:
      operationId: actions_complete_create
      description: Records what was done and the result, which is provisional until
        it is signed off.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ActionResultRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/confirm/:
    post:
      operationId: actions_confirm_create
      description: Signs that an outdated result or decision holds for the row as
        it is today.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag of the action as you read it.
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConfirmRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        '428':
          description: If-Match is missing.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/evidence/:
    get:
      operationId: actions_evidence_list
      description: A file or a link that shows an action was taken.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEvidenceList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: actions_evidence_create
      description: A file or a link that shows an action was taken.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/EvidenceFileRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/EvidenceLinkRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Evidence'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/make-control/:
    post:
      operationId: actions_make_control_create
      description: Adds a closed action to its cause's current controls, and adopts
        its result if asked to.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ControlFromActionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Control'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/no-action-needed/:
    post:
      operationId: actions_no_action_needed_create
      description: Records why the risk is accepted as it is.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/not-implemented/:
    post:
      operationId: actions_not_implemented_create
      description: Records why it will not be carried out.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/reopen/:
    post:
      operationId: actions_reopen_create
      description: Reopening a closed action takes a manager, and voids its signature.
        An editor reopens any other.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/review/:
    get:
      operationId: actions_review_retrieve
      description: The failure, ratings and evidence that a signer should read. Its
        ETag is good for signing.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ActionReview'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/send-back/:
    post:
      operationId: actions_send_back_create
      description: A manager declines to sign. The result is cleared.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/sign-off/:
    post:
      operationId: actions_sign_off_create
      description: Signs a completed action, which closes and locks it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The ETag of the action as you read it.
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignOneRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        '428':
          description: If-Match is missing.
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/{id}/start/:
    post:
      operationId: actions_start_create
      description: Marks it as in progress.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - actions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Action'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/actions/sign-off/:
    post:
      operationId: actions_sign_off_together
      description: Signs several with one password, all or none.
      tags:
      - actions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SignOffTogetherRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SignedActions'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/attachments/{id}/:
    get:
      operationId: attachments_retrieve
      description: 'A file or a link on an item: a drawing, a specification, a failure
        history.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: attachments_destroy
      description: Takes it off. A signature or revision that covers its file can
        still give that.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/attachments/{id}/file/:
    get:
      operationId: attachments_file_retrieve
      description: The file, always as a download.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - attachments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/causes/:
    get:
      operationId: causes_list
      description: Why a failure mode happens. It holds the occurrence and detection.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: failure_mode
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - causes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCauseList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: causes_create
      description: Why a failure mode happens. It holds the occurrence and detection.
      tags:
      - causes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CauseRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cause'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/causes/{id}/:
    get:
      operationId: causes_retrieve
      description: Why a failure mode happens. It holds the occurrence and detection.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - causes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cause'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: causes_partial_update
      description: Why a failure mode happens. It holds the occurrence and detection.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - causes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCauseRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Cause'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: causes_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - causes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/comments/:
    get:
      operationId: comments_list
      summary: List comments
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: object
        schema:
          type: array
          items:
            type: string
            format: uuid
        description: Only those on these objects.
      - in: query
        name: resolved
        schema:
          type: boolean
        description: Only those in resolved, or in open, threads.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - comments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCommentList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: comments_create
      summary: Start a thread, or reply
      tags:
      - comments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewCommentRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/comments/{id}/:
    get:
      operationId: comments_retrieve
      summary: Read a comment
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - comments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: comments_partial_update
      summary: Reword a comment, or resolve its thread
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - comments
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCommentChangeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comment'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: comments_destroy
      summary: Delete a comment
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - comments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/connections/:
    get:
      operationId: connections_list
      description: 'A line in the block diagram: how two items are joined, or what
        flows from one to the other.'
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: item
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: to_item
        schema:
          type: string
          format: uuid
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - connections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedConnectionList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: connections_create
      description: 'A line in the block diagram: how two items are joined, or what
        flows from one to the other.'
      tags:
      - connections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ConnectionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Connection'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/connections/{id}/:
    get:
      operationId: connections_retrieve
      description: 'A line in the block diagram: how two items are joined, or what
        flows from one to the other.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - connections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Connection'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: connections_partial_update
      description: 'A line in the block diagram: how two items are joined, or what
        flows from one to the other.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - connections
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedConnectionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Connection'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: connections_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - connections
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/controls/:
    get:
      operationId: controls_list
      description: What prevents or detects a cause today.
      parameters:
      - in: query
        name: cause
        schema:
          type: string
          format: uuid
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - controls
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedControlList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: controls_create
      description: What prevents or detects a cause today.
      tags:
      - controls
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ControlRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Control'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/controls/{id}/:
    get:
      operationId: controls_retrieve
      description: What prevents or detects a cause today.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - controls
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Control'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: controls_partial_update
      description: What prevents or detects a cause today.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - controls
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedControlRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Control'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: controls_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - controls
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/deliveries/{id}/:
    get:
      operationId: deliveries_retrieve
      description: The last 30 days' deliveries, each with its attempts. Its id is
        the `webhook-id` header.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - deliveries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/deliveries/{id}/redeliver/:
    post:
      operationId: deliveries_redeliver_create
      description: Sends it again now, with the same `webhook-id`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - deliveries
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/effects/:
    get:
      operationId: effects_list
      description: What a failure mode leads to. It holds the severity.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: failure_mode
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - effects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEffectList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: effects_create
      description: What a failure mode leads to. It holds the severity.
      tags:
      - effects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EffectRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Effect'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/effects/{id}/:
    get:
      operationId: effects_retrieve
      description: What a failure mode leads to. It holds the severity.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - effects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Effect'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: effects_partial_update
      description: What a failure mode leads to. It holds the severity.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - effects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedEffectRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Effect'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: effects_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - effects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/evidence/{id}/:
    get:
      operationId: evidence_retrieve
      description: A file or a link that shows an action was taken.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Evidence'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: evidence_destroy
      description: Takes it off. A signature or revision that covers its file can
        still give that.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/evidence/{id}/file/:
    get:
      operationId: evidence_file_retrieve
      description: The file, always as a download.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - evidence
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/examples/:
    get:
      operationId: examples_retrieve
      description: The example worksheets that come with the product.
      tags:
      - examples
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Examples'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
  /api/v1/failure-links/:
    get:
      operationId: failure_links_list
      description: This cause is that lower-level failure mode, which inherits the
        cause's severity.
      parameters:
      - in: query
        name: cause
        schema:
          type: string
          format: uuid
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: failure_mode
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - failure-links
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFailureLinkList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: failure_links_create
      description: This cause is that lower-level failure mode, which inherits the
        cause's severity.
      tags:
      - failure-links
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FailureLinkRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureLink'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/failure-links/{id}/:
    get:
      operationId: failure_links_retrieve
      description: This cause is that lower-level failure mode, which inherits the
        cause's severity.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - failure-links
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureLink'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: failure_links_partial_update
      description: This cause is that lower-level failure mode, which inherits the
        cause's severity.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - failure-links
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedFailureLinkRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureLink'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: failure_links_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - failure-links
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/failure-modes/:
    get:
      operationId: failure_modes_list
      description: A way in which a function can fail.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: function
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - failure-modes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFailureModeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: failure_modes_create
      description: A way in which a function can fail.
      tags:
      - failure-modes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FailureModeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureMode'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/failure-modes/{id}/:
    get:
      operationId: failure_modes_retrieve
      description: A way in which a function can fail.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - failure-modes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureMode'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: failure_modes_partial_update
      description: A way in which a function can fail.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - failure-modes
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedFailureModeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FailureMode'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: failure_modes_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - failure-modes
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/functions/:
    get:
      operationId: functions_list
      description: What an item must do.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: item
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - functions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedFunctionList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: functions_create
      description: What an item must do.
      tags:
      - functions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/FunctionRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Function'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/functions/{id}/:
    get:
      operationId: functions_retrieve
      description: What an item must do.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - functions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Function'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: functions_partial_update
      description: What an item must do.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - functions
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedFunctionRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Function'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: functions_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - functions
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/invitations/:
    get:
      operationId: invitations_list
      description: Every open invitation. For administrators.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - invitations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInvitationList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: invitations_create
      description: Invites someone to an account and no project. For administrators.
      tags:
      - invitations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddressRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewInvitation'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/invitations/{id}/:
    get:
      operationId: invitations_retrieve
      description: An open invitation. For the managers of its project, and for administrators.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - invitations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Invitation'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: invitations_destroy
      description: Revokes it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - invitations
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/items/:
    get:
      operationId: items_list
      description: 'A part of the structure: a system, a component, a process step.'
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: parent
        schema:
          type: string
          format: uuid
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedItemList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: items_create
      description: 'A part of the structure: a system, a component, a process step.'
      tags:
      - items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ItemRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Item'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/items/{id}/:
    get:
      operationId: items_retrieve
      description: 'A part of the structure: a system, a component, a process step.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Item'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: items_partial_update
      description: 'A part of the structure: a system, a component, a process step.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedItemRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Item'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: items_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/items/{id}/attachments/:
    get:
      operationId: items_attachments_list
      description: 'A file or a link on an item: a drawing, a specification, a failure
        history.'
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - items
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAttachmentList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: items_attachments_create
      description: 'A file or a link on an item: a drawing, a specification, a failure
        history.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - items
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/AttachmentFileRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/AttachmentLinkRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Attachment'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/items/{id}/copy/:
    post:
      operationId: items_copy_create
      summary: Copy an item and all below it
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ItemCopyRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Item'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/items/{id}/copy/preview/:
    post:
      operationId: items_copy_preview_create
      summary: Preview an item's copy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - items
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ItemCopyRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopyPreview'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/jobs/{id}/:
    get:
      operationId: jobs_retrieve
      description: The progress and result of an import or a report.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - jobs
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/library/:
    get:
      operationId: library_retrieve
      summary: Read the failure prompts and the starter library
      tags:
      - library
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Library'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
  /api/v1/me/:
    get:
      operationId: me_retrieve
      description: Your own account.
      tags:
      - me
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
    patch:
      operationId: me_partial_update
      description: Your own account.
      tags:
      - me
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMeRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Me'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/If-Match'
  /api/v1/me/password/:
    post:
      operationId: me_password_create
      description: Changes your password and signs out your other browsers. Tokens
        keep working.
      tags:
      - me
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PasswordChangeRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/notifications/:
    get:
      operationId: notifications_list
      description: Your own notifications, from the projects that you are in.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: read
        schema:
          type: boolean
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - notifications
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNotificationList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/notifications/mark-read/:
    post:
      operationId: notifications_mark_read_create
      description: Your own notifications, from the projects that you are in.
      tags:
      - notifications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/MarkReadRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/organisation/:
    get:
      operationId: organisation_retrieve
      description: The name and logo that head every page of a PDF.
      tags:
      - organisation
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
    patch:
      operationId: organisation_partial_update
      description: For administrators.
      tags:
      - organisation
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedOrganisationRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/If-Match'
  /api/v1/organisation/logo/:
    get:
      operationId: organisation_logo_retrieve
      description: The logo, as a PNG.
      tags:
      - organisation
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/If-None-Match'
    post:
      operationId: organisation_logo_create
      description: For administrators. A PNG, JPEG, GIF or WebP picture of up to 5
        MB replaces the logo.
      tags:
      - organisation
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                logo:
                  type: string
                  format: binary
              required:
              - logo
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Organisation'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
    delete:
      operationId: organisation_logo_destroy
      description: For administrators.
      tags:
      - organisation
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/If-Match'
  /api/v1/plans/:
    get:
      operationId: plans_list
      description: What the control plan or the verification plan adds to a control.
        A control has one at most.
      parameters:
      - in: query
        name: control
        schema:
          type: string
          format: uuid
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: source
        schema:
          type: string
        description: The sync source that made it.
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPlanList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: plans_create
      description: What the control plan or the verification plan adds to a control.
        A control has one at most.
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PlanRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/plans/{id}/:
    get:
      operationId: plans_retrieve
      description: What the control plan or the verification plan adds to a control.
        A control has one at most.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: plans_partial_update
      description: What the control plan or the verification plan adds to a control.
        A control has one at most.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPlanRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Plan'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: plans_destroy
      description: Deletes it and everything below it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - plans
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/:
    get:
      operationId: projects_list
      description: The projects that you are a member of.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProjectList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: projects_create
      description: Any user may create one, and becomes its manager.
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProjectRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/projects/{id}/imports/:
    post:
      operationId: projects_imports_create
      description: Import a file, all or nothing. The job's result has `worksheet`,
        `worksheets` and `warnings`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - projects
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/ImportRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/imports/preview/:
    post:
      operationId: projects_imports_preview
      description: See how a file would import. The job's result has `upload`, `sheets`
        and `previews`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - projects
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/ImportRequest'
          application/json:
            schema:
              $ref: '#/components/schemas/ImportRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/:
    get:
      operationId: projects_retrieve
      description: The projects that you are a member of.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: projects_partial_update
      description: The projects that you are a member of.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedProjectRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Project'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/examples/:
    post:
      operationId: projects_examples_create
      description: Puts a copy of an example into the project.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExampleChoiceRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AddedExample'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/invitations/:
    get:
      operationId: projects_invitations_list
      description: Those still open. For managers.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedInvitationList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/members/:
    get:
      operationId: projects_members_list
      description: A project's members. Managers change any; a member may set their
        own discipline, or leave.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedMemberList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: projects_members_create
      description: An existing user is added at once. Anyone else is invited, and
        the answer then has `link`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewMemberRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MemberOrInvitation'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/members/{member_id}/:
    get:
      operationId: projects_members_retrieve
      description: A project's members. Managers change any; a member may set their
        own discipline, or leave.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: member_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: projects_members_partial_update
      description: A project's members. Managers change any; a member may set their
        own discipline, or leave.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: member_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMemberRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: projects_members_destroy
      description: A project's members. Managers change any; a member may set their
        own discipline, or leave.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: member_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/overview/:
    get:
      operationId: projects_overview_list
      description: Open work and high priorities in each of a project's worksheets
        that is not archived.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWorksheetOverviewList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/role-changes/:
    get:
      operationId: projects_role_changes_list
      description: The append-only log of who joined, left or was given another role.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRoleChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/projects/{id}/webhooks/:
    get:
      operationId: projects_webhooks_list
      description: A project's webhooks. For its managers.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWebhookList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: projects_webhooks_create
      description: A project's webhooks. For its managers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewWebhook'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/rating-rounds/:
    get:
      operationId: rating_rounds_list
      summary: List rating rounds
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: status
        schema:
          type: string
          enum:
          - cancelled
          - closed
          - open
          - revealed
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedListedRatingRoundList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: rating_rounds_create
      description: You become its facilitator, and every other member is notified.
      summary: Open a rating round
      tags:
      - review
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewRatingRoundRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatingRound'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/rating-rounds/{id}/:
    get:
      operationId: rating_rounds_retrieve
      summary: Read a rating round
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatingRound'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/rating-rounds/{id}/agree/:
    post:
      operationId: rating_rounds_agree_create
      description: |-
        Writes them into the worksheet, all or none.

        Where a row was `reworded` since the vote, a rating `raised` since would be lowered, or a severity
        would change other `rows` or several `effects`, the answer is 409 with the code `unconfirmed`, those
        four lists, and a `confirmation` to send back.
      summary: Agree ratings
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - review
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AgreementRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundResults'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/rating-rounds/{id}/ballot/:
    get:
      operationId: rating_rounds_ballot_retrieve
      summary: Read your own votes
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ballot'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: rating_rounds_ballot_create
      description: Any member may. Only the factors stated change, and null takes
        a vote back.
      summary: Vote
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - review
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BallotRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Ballot'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/rating-rounds/{id}/cancel/:
    post:
      operationId: rating_rounds_cancel_create
      description: Its votes are destroyed unseen.
      summary: Cancel an open round
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatingRound'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/rating-rounds/{id}/close/:
    post:
      operationId: rating_rounds_close_create
      summary: Close a revealed round
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatingRound'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/rating-rounds/{id}/results/:
    get:
      operationId: rating_rounds_results_retrieve
      description: 409 until the reveal.
      summary: Read the revealed votes
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RoundResults'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/rating-rounds/{id}/reveal/:
    post:
      operationId: rating_rounds_reveal_create
      description: Ends the voting and puts the votes into the change log. For the
        facilitator or a manager.
      summary: Reveal the votes
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RatingRound'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/reports/:
    get:
      operationId: reports_list
      description: Finished reports, exports and charts.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReportList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/reports/{id}/:
    get:
      operationId: reports_retrieve
      description: Finished reports, exports and charts.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/reports/{id}/file/:
    get:
      operationId: reports_file_retrieve
      description: Finished reports, exports and charts.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - reports
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
            image/png:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/scale-sets/:
    get:
      operationId: scale_sets_list
      description: The built-in scale sets and those of your projects, in every version.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: family
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
        description: Its own sets, and the built-in ones.
      - in: query
        name: superseded
        schema:
          type: boolean
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - scale-sets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedScaleSetVersionList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: scale_sets_create
      description: The built-in scale sets and those of your projects, in every version.
      tags:
      - scale-sets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewScaleSetRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScaleSetVersion'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/scale-sets/{id}/:
    get:
      operationId: scale_sets_retrieve
      description: The built-in scale sets and those of your projects, in every version.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - scale-sets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScaleSetVersion'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: scale_sets_destroy
      description: Deletes the set with all its versions. 409 while a worksheet or
        a rating round is on one.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - scale-sets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/scale-sets/{id}/compare/:
    get:
      operationId: scale_sets_compare_retrieve
      description: The built-in scale sets and those of your projects, in every version.
      summary: Compare two scale sets
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: with
        schema:
          type: string
          format: uuid
        description: The set that is `before`.
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - scale-sets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScaleSetComparison'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/scale-sets/{id}/copy/:
    post:
      operationId: scale_sets_copy_create
      description: Makes a new set in a project from this one, with any changes.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - scale-sets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScaleSetCopyRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScaleSetVersion'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/scale-sets/{id}/versions/:
    post:
      operationId: scale_sets_versions_create
      description: Edits the set by making its next version, which a manager adopts
        as a worksheet's `scale_set`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - scale-sets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScaleSetChangesRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScaleSetVersion'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/search/:
    get:
      operationId: search
      description: 'The objects that have every word: by type, and the newest first
        within a type.'
      summary: Search everything that you may read
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
        description: As given in `next`.
      - in: query
        name: limit
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
        description: The most results in one page.
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: q
        schema:
          type: string
          maxLength: 500
        description: Words, or their beginnings.
        required: true
      - in: query
        name: type
        schema:
          type: string
          enum:
          - action
          - cause
          - comment
          - control
          - effect
          - failure_mode
          - function
          - item
          - worksheet
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - search
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SearchPage'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/signatures/:
    get:
      operationId: signatures_list
      description: Voided signatures stay here, and so do those whose action has been
        deleted.
      parameters:
      - in: query
        name: action
        schema:
          type: string
          format: uuid
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - in: query
        name: worksheet
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - signatures
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSignatureList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/signatures/{id}/:
    get:
      operationId: signatures_retrieve
      description: Voided signatures stay here, and so do those whose action has been
        deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - signatures
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Signature'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/signatures/{id}/evidence/{evidence_id}/:
    get:
      operationId: signatures_file
      description: A file that the signature covers, even if it has since been taken
        off the action.
      parameters:
      - in: path
        name: evidence_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - signatures
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Your own API tokens.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: tokens_create
      description: A token made with a token reaches no further and lasts no longer
        than its maker.
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/TokenRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewToken'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      description: Your own API tokens.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: tokens_destroy
      description: Revokes it at once.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - tokens
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/unmanaged-projects/:
    get:
      operationId: unmanaged_projects_list
      description: Projects whose managers have all been deactivated. For administrators.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - unmanaged-projects
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUnmanagedProjectList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/unmanaged-projects/{id}/manager/:
    post:
      operationId: unmanaged_projects_manager_create
      description: Makes an existing user its manager.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - unmanaged-projects
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddressRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Member'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/users/:
    get:
      operationId: users_list
      description: Every account. For administrators.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedUserList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/users/{id}/:
    get:
      operationId: users_retrieve
      description: Every account. For administrators.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: users_partial_update
      description: Deactivating ends the user's sessions and sockets, and revokes
        their tokens and invitations.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedUserRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/User'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/users/role-changes/:
    get:
      operationId: users_role_changes_list
      description: The append-only log of accounts made, deactivated or given the
        administrator's role.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - users
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRoleChangeList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/webhooks/{id}/:
    get:
      operationId: webhooks_retrieve
      description: Where a project's events are sent. For its managers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: webhooks_partial_update
      description: Where a project's events are sent. For its managers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWebhookRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: webhooks_destroy
      description: Where a project's events are sent. For its managers.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/webhooks/{id}/deliveries/:
    get:
      operationId: webhooks_deliveries_list
      description: The last 30 days' deliveries, each with its attempts. Its id is
        the `webhook-id` header.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: event
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: status
        schema:
          type: string
          x-spec-enum-id: 99733768b07b9048
          enum:
          - delivered
          - failed
          - pending
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeliveryList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/webhooks/{id}/ping/:
    post:
      operationId: webhooks_ping_create
      description: Sends a `ping` event, to try the receiver.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - webhooks
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/:
    get:
      operationId: worksheets_list
      description: 'One FMEA: its header and settings. Its ETag is `seq`, the number
        of its last change.'
      parameters:
      - in: query
        name: archived
        schema:
          type: boolean
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: query
        name: external_id
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          x-spec-enum-id: ba62b0f4e30c0dfc
          enum:
          - design
          - machinery
          - operational
          - process
          - software
          - system
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - in: query
        name: project
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWorksheetList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: worksheets_create
      description: 'One FMEA: its header and settings. Its ETag is `seq`, the number
        of its last change.'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorksheetRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Worksheet'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
      parameters:
      - $ref: '#/components/parameters/Idempotency-Key'
  /api/v1/worksheets/{id}/import-report/:
    get:
      operationId: worksheets_import_report
      description: The file that a worksheet was imported from, and the import's warnings.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportReport'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/:
    get:
      operationId: worksheets_retrieve
      description: 'One FMEA: its header and settings. Its ETag is `seq`, the number
        of its last change.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Worksheet'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    patch:
      operationId: worksheets_partial_update
      description: 'One FMEA: its header and settings. Its ETag is `seq`, the number
        of its last change.'
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWorksheetRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Worksheet'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
    delete:
      operationId: worksheets_destroy
      description: Archives it. A worksheet is never destroyed; set `archived` to
        false to unarchive it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/analysis/:
    get:
      operationId: worksheets_analysis_retrieve
      description: Totals before and after actions, the risk matrix, top severities
        and how the actions stand.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Of this revision, instead of today's version.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Analysis'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/batch/:
    post:
      operationId: worksheets_batch_create
      description: Many operations, all or none, as one change.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BatchRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BatchOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/block-diagram/:
    get:
      operationId: worksheets_block_diagram
      description: The items and their connections; for a process, the flow of steps.
      parameters:
      - in: query
        name: depth
        schema:
          type: integer
        description: How many levels. By default, as many as read well.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: in
        schema:
          type: string
          format: uuid
        description: Draw only this item, and what is connected to it.
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Read this released revision instead.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diagram'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/block-diagram/svg/:
    get:
      operationId: worksheets_block_diagram_svg
      description: The block diagram, laid out and drawn.
      parameters:
      - in: query
        name: depth
        schema:
          type: integer
        description: How many levels. By default, as many as read well.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: in
        schema:
          type: string
          format: uuid
        description: Draw only this item, and what is connected to it.
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Read this released revision instead.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/changes/:
    get:
      operationId: worksheets_changes_retrieve
      description: The changes after `since`, in order and with no gaps. Deletions
        are among them.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: limit
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
        description: The most results in one page.
      - in: query
        name: since
        schema:
          type: integer
        description: The last seq you have.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChangePage'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/checks/:
    get:
      operationId: worksheets_checks_retrieve
      summary: Run the review checks
      parameters:
      - in: query
        name: code
        schema:
          type: string
          enum:
          - action_overdue
          - action_short_of_target
          - action_without_due_date
          - action_without_owner
          - cause_without_effect
          - decision_outdated
          - detection_without_control
          - effect_rated_differently
          - effect_without_cause
          - failure_mode_without_cause
          - failure_mode_without_effect
          - function_without_failure_mode
          - high_priority_unaddressed
          - item_without_function
          - mode_ratios_do_not_add_up
          - rating_missing
          - result_outdated
          - rpn_threshold_unaddressed
          - severity_lowered_without_design_change
          - special_characteristic_without_control
          - top_severity_unaddressed
        description: Only this check's findings.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: limit
        schema:
          type: integer
          minimum: 0
          maximum: 10000
        description: The most findings of each check. By default, all.
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Check this released revision, as of its day.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Checks'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/comparison/:
    get:
      operationId: worksheets_comparison
      description: What differs between two revisions, or between one and today.
      parameters:
      - in: query
        name: from
        schema:
          type: string
          format: uuid
        description: A revision; by default, today.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: to
        schema:
          type: string
          format: uuid
        description: A revision; by default, today.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/control-plan/:
    get:
      operationId: worksheets_control_plan_retrieve
      description: Every control, with what the control plan adds to it through `plans/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Of this revision, instead of today's version.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ControlPlan'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/copy/:
    post:
      operationId: worksheets_copy_create
      description: The job's `result` has `worksheet`. It takes the editor role in
        the project that gets the copy.
      summary: Copy a worksheet
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorksheetCopyRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/copy/preview/:
    post:
      operationId: worksheets_copy_preview_create
      summary: Preview a worksheet's copy
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WorksheetCopyRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CopyPreview'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/criticality/:
    get:
      operationId: worksheets_criticality_retrieve
      description: Cm, Cr and the matrix of MIL-STD-1629A. The inputs are fields of
        items and failure modes.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Of this revision, instead of today's version.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Criticality'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/failure-net/:
    get:
      operationId: worksheets_failure_net
      description: A failure mode, followed down to its root causes and up to its
        end effects.
      parameters:
      - in: query
        name: failure_mode
        schema:
          type: string
          format: uuid
        description: The one to follow.
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Read this released revision instead.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Diagram'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/failure-net/svg/:
    get:
      operationId: worksheets_failure_net_svg
      description: The failure net, laid out and drawn.
      parameters:
      - in: query
        name: failure_mode
        schema:
          type: string
          format: uuid
        description: The one to follow.
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Read this released revision instead.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            image/svg+xml:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/history/:
    get:
      operationId: worksheets_history
      description: The log in words, newest first. To mirror a worksheet, use `changes/`
        instead.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: limit
        schema:
          type: integer
      - in: query
        name: object
        schema:
          type: array
          items:
            type: string
            format: uuid
        description: Only these objects.
        explode: true
      - in: query
        name: q
        schema:
          type: string
        description: 'Words in the line: its object, parents, fields, values or people.'
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: type
        schema:
          type: string
          enum:
          - action
          - agreed_rating
          - attachment
          - cause
          - connection
          - control
          - effect
          - evidence
          - failure_link
          - failure_mode
          - function
          - item
          - plan
          - rating_round
          - revision
          - signature
          - voiding
          - votes
          - worksheet
      - in: query
        name: user
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/HistoryPage'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/history/csv/:
    get:
      operationId: worksheets_history_csv
      description: The same history as a CSV file, a line for each field.
      parameters:
      - in: query
        name: from
        schema:
          type: string
          format: date
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: object
        schema:
          type: array
          items:
            type: string
            format: uuid
        description: Only these objects.
        explode: true
      - in: query
        name: q
        schema:
          type: string
        description: 'Words in the line: its object, parents, fields, values or people.'
      - in: query
        name: to
        schema:
          type: string
          format: date
      - in: query
        name: type
        schema:
          type: string
          enum:
          - action
          - agreed_rating
          - attachment
          - cause
          - connection
          - control
          - effect
          - evidence
          - failure_link
          - failure_mode
          - function
          - item
          - plan
          - rating_round
          - revision
          - signature
          - voiding
          - votes
          - worksheet
      - in: query
        name: user
        schema:
          type: string
          format: uuid
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            text/csv:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/maintenance/:
    get:
      operationId: worksheets_maintenance_retrieve
      description: Each item with failure modes, by its highest RPN. To edit, PATCH
        its `maintenance_…` fields.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Of this revision, instead of today's version.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Maintenance'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/occurrence/:
    get:
      operationId: worksheets_occurrence_retrieve
      description: The occurrence rating for an observed rate such as “1 in 300”.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: rate
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Occurrence'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/open-threads/:
    get:
      operationId: worksheets_open_threads_retrieve
      summary: Count the open threads
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - comments
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OpenThreads'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/outline/:
    post:
      operationId: worksheets_outline_create
      description: Adds the items of an indented list or a bill of materials, all
        or none, as one change.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OutlineRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OutlineOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/pareto/:
    get:
      operationId: worksheets_pareto_retrieve
      description: The rated rows in falling order of RPN, summed by cause, failure
        mode, item or category.
      parameters:
      - in: query
        name: by
        schema:
          type: string
          enum:
          - category
          - cause
          - failure_mode
          - item
          default: failure_mode
      - in: query
        name: cutoff
        schema:
          type: number
          format: double
          default: 80
        description: Per cent, from 1 to 100.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Of this revision, instead of today's version.
      - in: query
        name: stage
        schema:
          type: string
          enum:
          - achieved
          - expected
          - original
          default: original
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Pareto'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/reports/:
    get:
      operationId: worksheets_reports_list
      description: The worksheet's finished reports.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReportList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: worksheets_reports_create
      description: Any member may ask. The job's `result` has `url`, `filename`, `report`
        (its id) and `seq`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReportOrderRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Job'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/restore/:
    post:
      operationId: worksheets_restore_create
      description: Brings back an earlier state as a new change. Only a manager may
        restore the whole worksheet.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RestoreRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestoreOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/revisions/:
    get:
      operationId: worksheets_revisions_list
      description: Released, frozen copies. Their rows are at `rows/?revision=`.
      parameters:
      - name: cursor
        in: query
        description: As given in `next`.
        schema:
          type: string
          format: uuid
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - name: limit
        in: query
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 100
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRevisionList'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: worksheets_revisions_create
      description: Released, frozen copies. Their rows are at `rows/?revision=`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReleaseRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/revisions/{revision_id}/:
    get:
      operationId: worksheets_revisions_retrieve
      description: Released, frozen copies. Their rows are at `rows/?revision=`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: revision_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Revision'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/revisions/{revision_id}/attachments/{attachment_id}/file/:
    get:
      operationId: worksheets_revisions_attachment_file
      description: A file that was attached when the revision was released, even if
        it has been removed since.
      parameters:
      - in: path
        name: attachment_id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: revision_id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/risk-history/:
    get:
      operationId: worksheets_risk_history_retrieve
      description: The totals now and at each revision, and the risk that each sign-off
        removed.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RiskHistory'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/rows/:
    get:
      operationId: worksheets_rows_retrieve
      description: Every row with its ratings and RPN, in worksheet order. What is
        unrated is null.
      parameters:
      - in: query
        name: cursor
        schema:
          type: string
          format: uuid
        description: As given in `next`.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: limit
        schema:
          type: integer
          minimum: 1
          maximum: 10000
          default: 1000
        description: The most results in one page.
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Read this released revision instead.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RowPage'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/scale-preview/:
    get:
      operationId: worksheets_scale_preview_retrieve
      description: Changes nothing. A manager adopts the set by changing the worksheet's
        `scale_set`.
      summary: Preview adopting another scale set
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: scale_set
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdoptionPreview'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/screening/:
    get:
      operationId: worksheets_screening_retrieve
      description: Every item with its place in top-down screening. To answer, set
        an item's `screening`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Read this released revision instead.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScreeningWalk'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/shared-effects/:
    get:
      operationId: worksheets_shared_effects_retrieve
      description: The effects that two failure modes or more have, the most severe
        first.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Read this released revision instead.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SharedEffects'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/state/:
    get:
      operationId: worksheets_state_retrieve
      description: Every object of the worksheet, as it stood at `seq`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/State'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/suggestions/:
    get:
      operationId: worksheets_suggestions_retrieve
      description: From worksheets that you may read, the library and the failure
        prompts. The best first.
      summary: Suggest texts for a cell
      parameters:
      - in: query
        name: failure_mode
        schema:
          type: string
          maxLength: 500
        description: The text of the cell's failure mode.
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: item
        schema:
          type: string
          maxLength: 500
        description: The name of the item that the cell is in.
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - detection
          - mode_detection
          - prevention
        description: 'Of a control. Default: prevention.'
      - in: query
        name: q
        schema:
          type: string
          maxLength: 500
        description: What has been typed so far.
      - in: query
        name: type
        schema:
          type: string
          enum:
          - cause
          - control
          - effect
          - failure_mode
          - function
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Suggestions'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/sync/:
    post:
      operationId: worksheets_sync_create
      description: Creates and updates a nested document's objects by `external_id`,
        all or nothing.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SyncRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SyncOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/undo/:
    get:
      operationId: worksheets_undo_retrieve
      description: Your recent steps in the browser that undo and redo would reach.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Reversible'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    post:
      operationId: worksheets_undo_create
      description: Takes back one of your own changes, unless someone has since built
        on it.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/UndoRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UndoOutcome'
          description: ''
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/updates/:
    get:
      operationId: worksheets_updates_retrieve
      description: The changes after `since`, with the risk of every row that they
        touch.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: since
        schema:
          type: integer
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Update'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/verification-plan/:
    get:
      operationId: worksheets_verification_plan_retrieve
      description: Every control that detects, with what the verification plan adds
        to it through `plans/`.
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: query
        name: revision
        schema:
          type: string
          format: uuid
        description: Of this revision, instead of today's version.
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/VerificationPlan'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/view/:
    get:
      operationId: worksheets_view_retrieve
      description: The caller's own layout, hidden columns and column widths in the
        editor.
      summary: Read your view of a worksheet
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-None-Match'
      tags:
      - worksheets
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedView'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '304':
          $ref: '#/components/responses/NotModified'
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '429':
          $ref: '#/components/responses/TooOften'
    put:
      operationId: worksheets_view_update
      description: The caller's own layout, hidden columns and column widths in the
        editor.
      summary: Replace your view of a worksheet
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - worksheets
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SavedViewRequest'
      security:
      - token: []
      - cookieAuth: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SavedView'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/waivers/:
    post:
      operationId: worksheets_waivers_create
      description: The waiver lapses if the finding gets worse, or if the worksheet
        adopts other scales.
      summary: Waive a finding
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - $ref: '#/components/parameters/Idempotency-Key'
      tags:
      - review
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewWaiverRequest'
        required: true
      security:
      - token: []
      - cookieAuth: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Finding'
          description: ''
          headers:
            ETag:
              schema:
                type: string
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '422':
          $ref: '#/components/responses/KeyReused'
        '429':
          $ref: '#/components/responses/TooOften'
  /api/v1/worksheets/{id}/waivers/{key}/:
    delete:
      operationId: worksheets_waivers_destroy
      summary: Withdraw a waiver
      parameters:
      - in: path
        name: id
        schema:
          type: string
          format: uuid
        required: true
      - in: path
        name: key
        schema:
          type: string
        required: true
      - $ref: '#/components/parameters/If-Match'
      tags:
      - review
      security:
      - token: []
      - cookieAuth: []
      responses:
        '204':
          description: No response body
        '400':
          $ref: '#/components/responses/Invalid'
        '401':
          $ref: '#/components/responses/Unauthorised'
        '403':
          $ref: '#/components/responses/Forbidden'
        '404':
          $ref: '#/components/responses/NotFound'
        '409':
          $ref: '#/components/responses/Conflict'
        '412':
          $ref: '#/components/responses/Stale'
        '413':
          $ref: '#/components/responses/TooLarge'
        '415':
          $ref: '#/components/responses/WrongMediaType'
        '429':
          $ref: '#/components/responses/TooOften'
components:
  schemas:
    Action:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        owner:
          type: string
          nullable: true
          description: A member's email.
        owner_text:
          type: string
          description: An owner who is not a member.
          maxLength: 500
        due:
          type: string
          format: date
          nullable: true
        due_text:
          type: string
          description: A due date that is not a date, such as Q3.
          maxLength: 500
        aim:
          enum:
          - prevent
          - detect
          - mitigate
          - ''
          type: string
          x-spec-enum-id: 7d0de990443326b1
        type:
          enum:
          - design_change
          - safety_feature
          - safety_device
          - warning_device
          - software
          - procedure
          - training
          - inspection
          - ''
          type: string
          x-spec-enum-id: 7329144ed1822fc1
        target_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        status:
          enum:
          - open
          - in_progress
          - done
          - closed
          - not_implemented
          - no_action_needed
          type: string
          x-spec-enum-id: 185c071ff420e05c
        status_reason:
          type: string
          description: Why it has this status.
        taken:
          type: string
          description: What was done.
        result_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        result_occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        result_detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        severity_reason:
          type: string
          description: The change of design or process behind a lower severity.
        completed_by:
          type: string
          nullable: true
        owner_when_completed:
          type: string
          nullable: true
          description: Who owned it when it was completed.
        completed_at:
          type: string
          format: date-time
          nullable: true
        signed_ratings:
          nullable: true
          description: The cause's S, O and D when the action was signed off.
        basis:
          nullable: true
          description: The row's ratings, scales and words when it was last completed,
            signed or dropped.
        adoption:
          nullable: true
          description: 'Once the cause has taken the result''s ratings: its S, O and
            D `before` and `after`.'
      required:
      - adoption
      - aim
      - basis
      - cause
      - completed_at
      - completed_by
      - created_seq
      - custom
      - due
      - due_text
      - external_id
      - id
      - owner
      - owner_text
      - owner_when_completed
      - position
      - result_detection
      - result_occurrence
      - result_severity
      - severity_reason
      - signed_ratings
      - source
      - status
      - status_reason
      - taken
      - target_detection
      - target_occurrence
      - target_severity
      - text
      - type
      - version
      - worksheet
    ActionCounts:
      type: object
      properties:
        total:
          type: integer
        open:
          type: integer
          description: Open or in progress.
        overdue:
          type: integer
          description: Among the open.
        unsigned:
          type: integer
        closed:
          type: integer
        dropped:
          type: integer
          description: Not implemented, or no action needed.
      required:
      - closed
      - dropped
      - open
      - overdue
      - total
      - unsigned
    ActionRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        owner:
          type: string
          nullable: true
          description: A member's email.
        owner_text:
          type: string
          description: An owner who is not a member.
          maxLength: 500
        due:
          type: string
          format: date
          nullable: true
        due_text:
          type: string
          description: A due date that is not a date, such as Q3.
          maxLength: 500
        aim:
          enum:
          - prevent
          - detect
          - mitigate
          - ''
          type: string
          x-spec-enum-id: 7d0de990443326b1
        type:
          enum:
          - design_change
          - safety_feature
          - safety_device
          - warning_device
          - software
          - procedure
          - training
          - inspection
          - ''
          type: string
          x-spec-enum-id: 7329144ed1822fc1
        target_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        status:
          enum:
          - open
          - in_progress
          - done
          - closed
          - not_implemented
          - no_action_needed
          type: string
          x-spec-enum-id: 185c071ff420e05c
        status_reason:
          type: string
          description: Why it has this status.
        taken:
          type: string
          description: What was done.
        result_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        result_occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        result_detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        severity_reason:
          type: string
          description: The change of design or process behind a lower severity.
        completed_by:
          type: string
          nullable: true
        owner_when_completed:
          type: string
          nullable: true
          description: Who owned it when it was completed.
        completed_at:
          type: string
          format: date-time
          nullable: true
        signed_ratings:
          nullable: true
          description: The cause's S, O and D when the action was signed off.
        basis:
          nullable: true
          description: The row's ratings, scales and words when it was last completed,
            signed or dropped.
        adoption:
          nullable: true
          description: 'Once the cause has taken the result''s ratings: its S, O and
            D `before` and `after`.'
      required:
      - adoption
      - aim
      - basis
      - cause
      - completed_at
      - completed_by
      - created_seq
      - custom
      - due
      - due_text
      - external_id
      - id
      - owner
      - owner_text
      - owner_when_completed
      - position
      - result_detection
      - result_occurrence
      - result_severity
      - severity_reason
      - signed_ratings
      - source
      - status
      - status_reason
      - taken
      - target_detection
      - target_occurrence
      - target_severity
      - text
      - type
      - version
    ActionRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        cause:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        owner:
          type: string
          nullable: true
          minLength: 1
          description: A member's email.
        owner_text:
          type: string
          description: An owner who is not a member.
          maxLength: 500
        due:
          type: string
          format: date
          nullable: true
        due_text:
          type: string
          description: A due date that is not a date, such as Q3.
          maxLength: 500
        aim:
          enum:
          - prevent
          - detect
          - mitigate
          - ''
          type: string
          x-spec-enum-id: 7d0de990443326b1
        type:
          enum:
          - design_change
          - safety_feature
          - safety_device
          - warning_device
          - software
          - procedure
          - training
          - inspection
          - ''
          type: string
          x-spec-enum-id: 7329144ed1822fc1
        target_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        status:
          enum:
          - open
          - in_progress
          - done
          - closed
          - not_implemented
          - no_action_needed
          type: string
          x-spec-enum-id: 185c071ff420e05c
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - cause
    ActionResultRequest:
      type: object
      properties:
        taken:
          type: string
          minLength: 1
          description: What was done.
        result_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        result_occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        result_detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        severity_reason:
          type: string
          description: Needed where severity falls.
      required:
      - taken
    ActionReview:
      type: object
      properties:
        seen:
          type: object
          additionalProperties: {}
          description: Exactly what a signature would cover.
        needs_another_look:
          type: boolean
          description: A rating or scale differs from what was decided on.
        notice:
          allOf:
          - $ref: '#/components/schemas/Notice'
          nullable: true
        after:
          type: object
          additionalProperties: {}
          nullable: true
          description: Its result, as far as it counts today.
      required:
      - after
      - needs_another_look
      - notice
      - seen
    AddedExample:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
      required:
      - worksheet
    AddressRequest:
      type: object
      properties:
        email:
          type: string
          format: email
          minLength: 1
          maxLength: 254
      required:
      - email
    AdoptionPreview:
      type: object
      properties:
        seq:
          type: integer
          description: Send it as `If-Match` to adopt exactly what is shown.
        properties:
          type: array
          items:
            $ref: '#/components/schemas/PropertyChange'
        levels:
          type: array
          items:
            $ref: '#/components/schemas/UsedLevelChange'
        misfits:
          allOf:
          - $ref: '#/components/schemas/MisfitList'
          description: Ratings outside the new scales. With any, flags, results and
            findings are empty.
        flags_gained:
          allOf:
          - $ref: '#/components/schemas/AffectedList'
          description: Top-severity flags.
        flags_lost:
          $ref: '#/components/schemas/AffectedList'
        results_outdated:
          $ref: '#/components/schemas/AffectedList'
        findings_gained:
          $ref: '#/components/schemas/AffectedList'
        findings_lost:
          $ref: '#/components/schemas/AffectedList'
        rounds:
          type: array
          items:
            $ref: '#/components/schemas/AffectedRound'
          description: Unfinished blind rating rounds.
      required:
      - findings_gained
      - findings_lost
      - flags_gained
      - flags_lost
      - levels
      - misfits
      - properties
      - results_outdated
      - rounds
      - seq
    Affected:
      type: object
      properties:
        id:
          type: string
          description: A row's or an effect's id, or a finding's key.
        row:
          type: string
          format: uuid
        place:
          type: string
        detail:
          type: string
      required:
      - detail
      - id
      - place
      - row
    AffectedList:
      type: object
      properties:
        count:
          type: integer
        first:
          type: array
          items:
            $ref: '#/components/schemas/Affected'
          description: The first 100.
      required:
      - count
      - first
    AffectedRound:
      type: object
      properties:
        id:
          type: string
          format: uuid
        title:
          type: string
        factors:
          type: array
          items:
            enum:
            - severity
            - occurrence
            - detection
            type: string
            x-spec-enum-id: bf0a08b0bcb1e16c
          description: Those whose votes could no longer be agreed.
      required:
      - factors
      - id
      - title
    Agreed:
      type: object
      properties:
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        reason:
          type: string
        name:
          type: string
          description: Who recorded it.
        at:
          type: string
          format: date-time
        changed:
          type: string
          description: What had been reworded between the vote and the agreement.
      required:
      - at
      - changed
      - detection
      - name
      - occurrence
      - reason
      - severity
    AgreedSeverity:
      type: object
      properties:
        severity:
          type: integer
        row:
          type: string
          format: uuid
          description: The row that it was agreed on.
        row_name:
          type: string
        name:
          type: string
          description: Who recorded it.
        at:
          type: string
          format: date-time
      required:
      - at
      - name
      - row
      - row_name
      - severity
    AgreementRequest:
      type: object
      properties:
        ratings:
          type: array
          items:
            $ref: '#/components/schemas/RowRatingsRequest'
          description: A row that states no factor takes the proposed ones. A null
            factor stays as it is.
          maxItems: 200
          minItems: 1
        reason:
          type: string
          maxLength: 2000
        confirmation:
          type: string
          minLength: 1
          description: From a 409 with the code `unconfirmed`.
      required:
      - ratings
    Analysis:
      type: object
      properties:
        seq:
          type: integer
        totals:
          $ref: '#/components/schemas/RiskTotals'
        matrix:
          $ref: '#/components/schemas/RiskMatrix'
        top_severities:
          type: array
          items:
            $ref: '#/components/schemas/RowDigest'
        acted_on:
          type: array
          items:
            $ref: '#/components/schemas/RowDigest'
          description: The rows with a target or a result.
        actions:
          $ref: '#/components/schemas/ActionCounts'
      required:
      - acted_on
      - actions
      - matrix
      - seq
      - top_severities
      - totals
    Attachment:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        name:
          type: string
          maxLength: 500
        url:
          type: string
          maxLength: 2000
        file:
          type: string
          description: Its name in storage.
          maxLength: 200
        size:
          type: integer
          nullable: true
        sha256:
          type: string
          maxLength: 64
        item:
          type: string
          format: uuid
      required:
      - created_seq
      - custom
      - external_id
      - file
      - id
      - item
      - name
      - position
      - sha256
      - size
      - source
      - url
      - version
      - worksheet
    AttachmentFileRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: By default, the file's name or the link itself.
        file:
          type: string
          format: binary
          description: Up to 25 MB.
      required:
      - file
    AttachmentLinkRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: By default, the file's name or the link itself.
        url:
          type: string
          minLength: 1
          description: An http or https link.
      required:
      - url
    AttachmentRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        name:
          type: string
          maxLength: 500
        url:
          type: string
          maxLength: 2000
        file:
          type: string
          description: Its name in storage.
          maxLength: 200
        size:
          type: integer
          nullable: true
        sha256:
          type: string
          maxLength: 64
        item:
          type: string
          format: uuid
      required:
      - created_seq
      - custom
      - external_id
      - file
      - id
      - item
      - name
      - position
      - sha256
      - size
      - source
      - url
      - version
    Ballot:
      type: object
      properties:
        votes:
          type: array
          items:
            $ref: '#/components/schemas/RowRatings'
          maxItems: 200
      required:
      - votes
    BallotRequest:
      type: object
      properties:
        votes:
          type: array
          items:
            $ref: '#/components/schemas/RowRatingsRequest'
          maxItems: 200
      required:
      - votes
    BatchOutcome:
      type: object
      properties:
        seq:
          type: integer
        ids:
          type: array
          items:
            type: string
            format: uuid
            nullable: true
          description: Each operation's object; null if repeated.
        repeated:
          type: object
          additionalProperties:
            type: integer
            nullable: true
          description: By op_id, the change that applied it.
        update:
          allOf:
          - $ref: '#/components/schemas/Update'
          nullable: true
      required:
      - ids
      - repeated
      - seq
      - update
    BatchRequest:
      type: object
      properties:
        operations:
          type: array
          items:
            $ref: '#/components/schemas/OperationRequest'
          maxItems: 100000
      required:
      - operations
    CategoryCriticality:
      type: object
      properties:
        severity_category:
          enum:
          - I
          - II
          - III
          - IV
          type: string
          x-spec-enum-id: 760d8bff52c73cd4
        item_criticality:
          type: string
          description: Cr. A decimal, as text.
        complete:
          type: boolean
          description: False while one of its modes has no Cm, or any has no category.
      required:
      - complete
      - item_criticality
      - severity_category
    Cause:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        failure_mode:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        mechanism:
          type: string
          description: Yield, creep, fatigue and so on.
          maxLength: 500
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        effects:
          type: array
          items:
            type: string
            format: uuid
          nullable: true
          description: Null for all of the mode's effects, or the ids of exactly those
            it leads to.
        remarks:
          type: string
          maxLength: 32767
        waivers:
          nullable: true
          description: Waived review findings, by key.
      required:
      - created_seq
      - custom
      - detection
      - effects
      - external_id
      - failure_mode
      - id
      - mechanism
      - occurrence
      - position
      - remarks
      - source
      - text
      - version
      - waivers
      - worksheet
    CauseRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        failure_mode:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        mechanism:
          type: string
          description: Yield, creep, fatigue and so on.
          maxLength: 500
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        effects:
          type: array
          items:
            type: string
            format: uuid
          nullable: true
          description: Null for all of the mode's effects, or the ids of exactly those
            it leads to.
        remarks:
          type: string
          maxLength: 32767
        waivers:
          nullable: true
          description: Waived review findings, by key.
      required:
      - created_seq
      - custom
      - detection
      - effects
      - external_id
      - failure_mode
      - id
      - mechanism
      - occurrence
      - position
      - remarks
      - source
      - text
      - version
      - waivers
    CauseRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        failure_mode:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        mechanism:
          type: string
          description: Yield, creep, fatigue and so on.
          maxLength: 500
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        effects:
          type: array
          items:
            type: string
            format: uuid
          nullable: true
          description: Null for all of the mode's effects, or the ids of exactly those
            it leads to.
        remarks:
          type: string
          maxLength: 32767
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - failure_mode
    Change:
      type: object
      description: One transaction on one worksheet.
      properties:
        format:
          type: integer
        worksheet:
          type: string
          format: uuid
        seq:
          type: integer
        at:
          type: string
          format: date-time
        user:
          $ref: '#/components/schemas/ChangeUser'
        token:
          type: string
          nullable: true
          description: The name of the API token that was used.
        via:
          type: string
          description: browser, api, sync, import and so on.
        entries:
          type: array
          items:
            $ref: '#/components/schemas/ChangeEntry'
        previous_hash:
          type: string
        hash:
          type: string
          description: Always there in the change feed.
      required:
      - at
      - entries
      - format
      - previous_hash
      - seq
      - token
      - user
      - via
      - worksheet
    ChangeEntry:
      type: object
      description: An update holds the fields that changed; a creation or deletion,
        the whole object.
      properties:
        op:
          enum:
          - create
          - update
          - delete
          - note
          type: string
          x-spec-enum-id: 0e10f4ae879cb478
        type:
          type: string
        id:
          type: string
          format: uuid
        label:
          type: string
        before:
          type: object
          additionalProperties: {}
          nullable: true
        after:
          type: object
          additionalProperties: {}
          nullable: true
      required:
      - after
      - before
      - id
      - label
      - op
      - type
    ChangePage:
      type: object
      properties:
        seq:
          type: integer
          description: The worksheet's last change.
        next:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Change'
      required:
      - next
      - results
      - seq
    ChangeUser:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        email:
          type: string
      required:
      - email
      - id
      - name
    ChangedSinceSigning:
      type: object
      properties:
        outdated:
          type: boolean
          description: A rating has risen, or its scale has changed.
        text:
          type: string
      required:
      - outdated
      - text
    CheckCount:
      type: object
      properties:
        code:
          enum:
          - result_outdated
          - decision_outdated
          - top_severity_unaddressed
          - high_priority_unaddressed
          - rpn_threshold_unaddressed
          - effect_without_cause
          - special_characteristic_without_control
          - action_overdue
          - action_short_of_target
          - severity_lowered_without_design_change
          - action_without_owner
          - action_without_due_date
          - rating_missing
          - detection_without_control
          - effect_rated_differently
          - mode_ratios_do_not_add_up
          - cause_without_effect
          - failure_mode_without_effect
          - failure_mode_without_cause
          - function_without_failure_mode
          - item_without_function
          type: string
          x-spec-enum-id: fa17bfcb862837f4
        title:
          type: string
        open:
          type: integer
        waived:
          type: integer
      required:
      - code
      - open
      - title
      - waived
    Checks:
      type: object
      properties:
        seq:
          type: integer
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
          description: The open ones, by check and then in worksheet order.
        waived:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/CheckCount'
          description: Every check, whatever `code` and `limit` say.
        progress:
          type: array
          items:
            $ref: '#/components/schemas/ProgressStage'
      required:
      - checks
      - findings
      - progress
      - seq
      - waived
    Comment:
      type: object
      properties:
        id:
          type: string
          format: uuid
        worksheet:
          type: string
          format: uuid
        object:
          type: string
          format: uuid
          description: What it is about. It may since be deleted.
        object_type:
          type: string
        thread:
          type: string
          format: uuid
          nullable: true
          description: The thread's first comment; null on that comment.
        author:
          $ref: '#/components/schemas/Commenter'
        text:
          type: string
        version:
          type: integer
        created_at:
          type: string
          format: date-time
        edited_at:
          type: string
          format: date-time
          nullable: true
        resolved_at:
          type: string
          format: date-time
          nullable: true
        resolved_by:
          allOf:
          - $ref: '#/components/schemas/Commenter'
          nullable: true
      required:
      - author
      - created_at
      - edited_at
      - id
      - object
      - object_type
      - resolved_at
      - resolved_by
      - text
      - thread
      - version
      - worksheet
    Commenter:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
      required:
      - id
      - name
    Comparison:
      type: object
      properties:
        from_seq:
          type: integer
        to_seq:
          type: integer
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
      required:
      - differences
      - from_seq
      - to_seq
    ConfirmRequest:
      type: object
      properties:
        password:
          type: string
          minLength: 1
          description: Your password or, with single sign-on, a signing code from
            your Account page.
        comment:
          type: string
        severity_reason:
          type: string
          description: Needed where the result lowers today's severity and gives no
            reason. It replaces the reason of a severity that is outdated.
        at_todays_severity:
          type: boolean
          description: A result that did not lower severity takes today's, and keeps
            O and D.
      required:
      - password
    Connection:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        item:
          type: string
          format: uuid
        to_item:
          type: string
          format: uuid
        kind:
          type: string
          description: How they are joined (screw, snap fit, wire), or what flows
            between them.
          maxLength: 500
        flows:
          type: boolean
          description: Something flows from `item` to `to_item`.
      required:
      - created_seq
      - custom
      - external_id
      - flows
      - id
      - item
      - kind
      - position
      - source
      - to_item
      - version
      - worksheet
    ConnectionRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        item:
          type: string
          format: uuid
        to_item:
          type: string
          format: uuid
        kind:
          type: string
          description: How they are joined (screw, snap fit, wire), or what flows
            between them.
          maxLength: 500
        flows:
          type: boolean
          description: Something flows from `item` to `to_item`.
      required:
      - created_seq
      - custom
      - external_id
      - flows
      - id
      - item
      - kind
      - position
      - source
      - to_item
      - version
    ConnectionRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        item:
          type: string
          format: uuid
        to_item:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        kind:
          type: string
          description: How they are joined (screw, snap fit, wire), or what flows
            between them.
          maxLength: 500
        flows:
          type: boolean
          description: Something flows from `item` to `to_item`.
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - item
      - to_item
    Control:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: 7b6b3054f095f67c
        text:
          type: string
          maxLength: 32767
        error_proofing:
          type: boolean
      required:
      - cause
      - created_seq
      - custom
      - error_proofing
      - external_id
      - id
      - kind
      - position
      - source
      - text
      - version
      - worksheet
    ControlFromActionRequest:
      type: object
      properties:
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: 7b6b3054f095f67c
        text:
          type: string
          minLength: 1
          description: By default, what was done.
        error_proofing:
          type: boolean
        adopt_ratings:
          type: boolean
          description: The cause takes the result's ratings too.
    ControlPlan:
      type: object
      properties:
        seq:
          type: integer
        entries:
          type: array
          items:
            $ref: '#/components/schemas/ControlPlanEntry'
      required:
      - entries
      - seq
    ControlPlanEntry:
      type: object
      properties:
        item:
          type: string
          description: Its name.
        item_id:
          type: string
          format: uuid
        item_path:
          type: array
          items:
            type: string
        requirement:
          type: string
        failure_mode:
          type: string
        classification:
          type: string
        cause:
          type: string
        control:
          type: string
          description: The control method, or the test.
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: ae24b3e270aa4001
        function_id:
          type: string
          format: uuid
        failure_mode_id:
          type: string
          format: uuid
        cause_id:
          type: string
          format: uuid
        control_id:
          type: string
          format: uuid
        plan_id:
          type: string
          format: uuid
          nullable: true
          description: Null until one is posted to `plans/`.
        machine:
          type: string
          description: The machine or tool.
          maxLength: 500
        product_characteristic:
          type: string
          maxLength: 32767
        process_characteristic:
          type: string
          maxLength: 32767
        specification:
          type: string
          maxLength: 32767
        measurement_technique:
          type: string
          maxLength: 32767
        sample_size:
          type: string
          maxLength: 500
        frequency:
          type: string
          maxLength: 500
        reaction_plan:
          type: string
          maxLength: 32767
      required:
      - cause
      - cause_id
      - classification
      - control
      - control_id
      - failure_mode
      - failure_mode_id
      - frequency
      - function_id
      - item
      - item_id
      - item_path
      - kind
      - machine
      - measurement_technique
      - plan_id
      - process_characteristic
      - product_characteristic
      - reaction_plan
      - requirement
      - sample_size
      - specification
    ControlRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: 7b6b3054f095f67c
        text:
          type: string
          maxLength: 32767
        error_proofing:
          type: boolean
      required:
      - cause
      - created_seq
      - custom
      - error_proofing
      - external_id
      - id
      - kind
      - position
      - source
      - text
      - version
    ControlRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        cause:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: 7b6b3054f095f67c
        text:
          type: string
          maxLength: 32767
        error_proofing:
          type: boolean
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - cause
    CopyCounts:
      type: object
      properties:
        items:
          type: integer
        functions:
          type: integer
        failure_modes:
          type: integer
        effects:
          type: integer
        causes:
          type: integer
        controls:
          type: integer
        actions:
          type: integer
      required:
      - actions
      - causes
      - controls
      - effects
      - failure_modes
      - functions
      - items
    CopyNote:
      type: object
      properties:
        code:
          type: string
          description: severity_left, occurrence_left, detection_left, ratings_left,
            top_severity_unflagged, inherited_effects_kept, links_cut, connections_cut,
            actions_left, actions_reopened, decisions_left, owners_told, owners_not_members,
            attachments_copied, attachments_left, columns_added, columns_matched,
            scale_set_copied, scale_set_renamed, threshold_left, external_ids_left,
            waivers_left, test_results_left. More may follow.
        count:
          type: integer
        message:
          type: string
      required:
      - code
      - count
      - message
    CopyPreview:
      type: object
      properties:
        scale_set_name:
          type: string
        risk_title:
          type: string
          description: RPN, or S × O where the scale set has no detection.
        counts:
          $ref: '#/components/schemas/CopyCounts'
        row_count:
          type: integer
        rated_count:
          type: integer
        rows:
          type: array
          items:
            $ref: '#/components/schemas/Row'
          description: The first 10 as they will be, with the source's ids.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/CopyNote'
          description: Each way in which the copy departs from its source.
      required:
      - counts
      - notes
      - rated_count
      - risk_title
      - row_count
      - rows
      - scale_set_name
    Criticality:
      type: object
      properties:
        seq:
          type: integer
        entries:
          type: array
          items:
            $ref: '#/components/schemas/CriticalityEntry'
        matrix:
          type: array
          items:
            $ref: '#/components/schemas/CriticalityCell'
          description: The cells that hold any mode.
        unplaced:
          type: integer
          description: How many modes are in no cell.
      required:
      - entries
      - matrix
      - seq
      - unplaced
    CriticalityCell:
      type: object
      properties:
        severity_category:
          enum:
          - I
          - II
          - III
          - IV
          type: string
          x-spec-enum-id: 760d8bff52c73cd4
        criticality_from:
          type: string
          nullable: true
          description: Its modes' Cm is from this to under ten times this; null for
            a level. A decimal, as text.
        probability_level:
          enum:
          - A
          - B
          - C
          - D
          - E
          - null
          type: string
          x-spec-enum-id: fda7b343a9c072c7
          nullable: true
        failure_mode_ids:
          type: array
          items:
            type: string
            format: uuid
      required:
      - criticality_from
      - failure_mode_ids
      - probability_level
      - severity_category
    CriticalityEntry:
      type: object
      properties:
        item:
          type: string
          description: Its name.
        item_id:
          type: string
          format: uuid
        item_path:
          type: array
          items:
            type: string
        failure_rate:
          type: string
          description: λp, in `rate_unit`.
          maxLength: 40
        rate_unit:
          enum:
          - per_hour
          - per_million_hours
          - fit
          - per_year
          - per_cycle
          type: string
          x-spec-enum-id: 6e4b831671743862
        operating_time:
          type: string
          description: t, in hours, or in cycles for a rate per cycle.
          maxLength: 40
        mode_ratio_total:
          type: string
          nullable: true
          description: The sum of its modes' α, which should be 1. A decimal, as text.
        categories:
          type: array
          items:
            $ref: '#/components/schemas/CategoryCriticality'
        failure_modes:
          type: array
          items:
            $ref: '#/components/schemas/ModeCriticality'
      required:
      - categories
      - failure_modes
      - failure_rate
      - item
      - item_id
      - item_path
      - mode_ratio_total
      - operating_time
      - rate_unit
    CurrentRatings:
      type: object
      properties:
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        rpn:
          type: integer
          nullable: true
        effects:
          type: array
          items:
            $ref: '#/components/schemas/SeveritySource'
          description: Those that the severity is the highest of.
        shared_with:
          type: integer
          description: The mode's other causes that lead to any of them.
        reworded:
          type: array
          items:
            $ref: '#/components/schemas/Rewording'
          description: Since the round was opened.
        raised:
          type: string
          description: In words, the ratings that were raised outside the round since
            then.
        factors:
          type: array
          items:
            enum:
            - severity
            - occurrence
            - detection
            type: string
            x-spec-enum-id: bf0a08b0bcb1e16c
          description: Those that can be agreed.
        proposed:
          allOf:
          - $ref: '#/components/schemas/ProposedRatings'
          description: What accepting the medians would write.
        notes:
          type: array
          items:
            type: string
          description: Why a median is not proposed.
      required:
      - detection
      - effects
      - factors
      - notes
      - occurrence
      - proposed
      - raised
      - reworded
      - rpn
      - severity
      - shared_with
    CustomColumn:
      type: object
      properties:
        key:
          type: string
          description: Letters, digits, - or _.
          maxLength: 50
        title:
          type: string
        'on':
          enum:
          - item
          - function
          - failure_mode
          - effect
          - cause
          - action
          type: string
          x-spec-enum-id: 2bd8fb69a30def8f
          default: cause
      required:
      - key
      - title
    CustomColumnRequest:
      type: object
      properties:
        key:
          type: string
          minLength: 1
          description: Letters, digits, - or _.
          maxLength: 50
        title:
          type: string
          minLength: 1
        'on':
          enum:
          - item
          - function
          - failure_mode
          - effect
          - cause
          - action
          type: string
          x-spec-enum-id: 2bd8fb69a30def8f
          default: cause
      required:
      - key
      - title
    Delivery:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        webhook:
          type: string
          format: uuid
          readOnly: true
        event:
          type: string
          readOnly: true
        status:
          enum:
          - pending
          - delivered
          - failed
          type: string
          x-spec-enum-id: 99733768b07b9048
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        next_attempt_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          description: Null unless pending.
        attempts:
          type: array
          items:
            $ref: '#/components/schemas/DeliveryAttempt'
        payload:
          type: object
          additionalProperties: {}
          readOnly: true
      required:
      - attempts
      - created_at
      - event
      - id
      - next_attempt_at
      - payload
      - status
      - webhook
    DeliveryAttempt:
      type: object
      properties:
        at:
          type: string
          format: date-time
        milliseconds:
          type: integer
        status:
          type: integer
          nullable: true
          description: The receiver's HTTP status.
        answer:
          type: string
          description: The start of the receiver's body.
        error:
          type: string
          description: Blank if it was delivered.
      required:
      - answer
      - at
      - error
      - milliseconds
      - status
    Diagram:
      type: object
      properties:
        title:
          type: string
        risk_title:
          type: string
        blocks:
          type: array
          items:
            $ref: '#/components/schemas/DiagramBlock'
        frames:
          type: array
          items:
            $ref: '#/components/schemas/DiagramFrame'
        lines:
          type: array
          items:
            $ref: '#/components/schemas/DiagramLine'
        truncated:
          type: boolean
          description: The net goes on beyond its outermost blocks.
      required:
      - blocks
      - frames
      - lines
      - risk_title
      - title
      - truncated
    DiagramBlock:
      type: object
      properties:
        frame:
          type: string
          nullable: true
          description: The id of the frame around it.
        id:
          type: string
          format: uuid
        type:
          type: string
          description: 'Of the object with this id: item, cause, failure_mode or effect.'
        label:
          type: string
        caption:
          type: string
        state:
          type: string
          description: Blank, outside, elsewhere, screened_out or followed.
        folded:
          type: integer
          description: How many items directly inside it are not drawn.
        risk:
          $ref: '#/components/schemas/WorstRisk'
      required:
      - caption
      - folded
      - frame
      - id
      - label
      - risk
      - state
      - type
    DiagramFrame:
      type: object
      properties:
        frame:
          type: string
          nullable: true
          description: The id of the frame around it.
        id:
          type: string
          description: An item's id, or `boundary`.
        label:
          type: string
      required:
      - frame
      - id
      - label
    DiagramLine:
      type: object
      properties:
        start:
          type: string
          format: uuid
        end:
          type: string
          format: uuid
        label:
          type: string
        directed:
          type: boolean
        connections:
          type: array
          items:
            type: string
            format: uuid
          description: Those it stands for.
      required:
      - connections
      - directed
      - end
      - label
      - start
    Difference:
      type: object
      properties:
        op:
          type: string
        type:
          type: string
        label:
          type: string
        place:
          type: string
        id:
          type: string
          format: uuid
        fields:
          type: array
          items:
            $ref: '#/components/schemas/FieldChange'
      required:
      - fields
      - id
      - label
      - op
      - place
      - type
    Effect:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        failure_mode:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        level:
          enum:
          - local
          - next_level
          - end
          - ''
          type: string
          x-spec-enum-id: 54899c3949496ee3
      required:
      - created_seq
      - custom
      - external_id
      - failure_mode
      - id
      - level
      - position
      - severity
      - source
      - text
      - version
      - worksheet
    EffectRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        failure_mode:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        level:
          enum:
          - local
          - next_level
          - end
          - ''
          type: string
          x-spec-enum-id: 54899c3949496ee3
      required:
      - created_seq
      - custom
      - external_id
      - failure_mode
      - id
      - level
      - position
      - severity
      - source
      - text
      - version
    EffectRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        failure_mode:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        level:
          enum:
          - local
          - next_level
          - end
          - ''
          type: string
          x-spec-enum-id: 54899c3949496ee3
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - failure_mode
    Evidence:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        name:
          type: string
          maxLength: 500
        url:
          type: string
          maxLength: 2000
        file:
          type: string
          description: Its name in storage.
          maxLength: 200
        size:
          type: integer
          nullable: true
        sha256:
          type: string
          maxLength: 64
        action:
          type: string
          format: uuid
      required:
      - action
      - created_seq
      - custom
      - external_id
      - file
      - id
      - name
      - position
      - sha256
      - size
      - source
      - url
      - version
      - worksheet
    EvidenceFileRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: By default, the file's name or the link itself.
        file:
          type: string
          format: binary
          description: Up to 25 MB.
      required:
      - file
    EvidenceLinkRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: By default, the file's name or the link itself.
        url:
          type: string
          minLength: 1
          description: An http or https link.
      required:
      - url
    EvidenceRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        name:
          type: string
          maxLength: 500
        url:
          type: string
          maxLength: 2000
        file:
          type: string
          description: Its name in storage.
          maxLength: 200
        size:
          type: integer
          nullable: true
        sha256:
          type: string
          maxLength: 64
        action:
          type: string
          format: uuid
      required:
      - action
      - created_seq
      - custom
      - external_id
      - file
      - id
      - name
      - position
      - sha256
      - size
      - source
      - url
      - version
    Example:
      type: object
      properties:
        key:
          enum:
          - compressed-air
          - ball-pen
          - seat-belt
          type: string
          x-spec-enum-id: a7e4989eea62d569
        title:
          type: string
        kind:
          type: string
        summary:
          type: string
      required:
      - key
      - kind
      - summary
      - title
    ExampleChoiceRequest:
      type: object
      properties:
        example:
          enum:
          - compressed-air
          - ball-pen
          - seat-belt
          type: string
          x-spec-enum-id: a7e4989eea62d569
          description: An example's `key`.
      required:
      - example
    Examples:
      type: object
      properties:
        next:
          type: string
          nullable: true
          description: 'Always null: they fit one page.'
        results:
          type: array
          items:
            $ref: '#/components/schemas/Example'
      required:
      - next
      - results
    Facilitator:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
      required:
      - id
      - name
    FailureLink:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        failure_mode:
          type: string
          format: uuid
      required:
      - cause
      - created_seq
      - custom
      - external_id
      - failure_mode
      - id
      - position
      - source
      - version
      - worksheet
    FailureLinkRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        failure_mode:
          type: string
          format: uuid
      required:
      - cause
      - created_seq
      - custom
      - external_id
      - failure_mode
      - id
      - position
      - source
      - version
    FailureLinkRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        cause:
          type: string
          format: uuid
        failure_mode:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - cause
      - failure_mode
    FailureMode:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        function:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        category:
          type: string
          description: Electrical, mechanical, user error and so on.
          maxLength: 500
        classification:
          type: string
          description: The team's symbol for a special characteristic.
          maxLength: 500
        mode_ratio:
          type: string
          description: 'α: the share of the item''s failures that are of this mode,
            from 0 to 1.'
          maxLength: 40
        effect_probability:
          type: string
          description: 'β: the chance that the mode has its effect, from 0 to 1.'
          maxLength: 40
        severity_category:
          enum:
          - I
          - II
          - III
          - IV
          - ''
          type: string
          x-spec-enum-id: 2579cadcfaf9c57f
        probability_level:
          enum:
          - A
          - B
          - C
          - D
          - E
          - ''
          type: string
          x-spec-enum-id: 680eff5dafc93d07
          description: Stands in where there is no failure rate.
        waivers:
          nullable: true
          description: Waived review findings, by key.
      required:
      - category
      - classification
      - created_seq
      - custom
      - effect_probability
      - external_id
      - function
      - id
      - mode_ratio
      - position
      - probability_level
      - severity_category
      - source
      - text
      - version
      - waivers
      - worksheet
    FailureModeRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        function:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        category:
          type: string
          description: Electrical, mechanical, user error and so on.
          maxLength: 500
        classification:
          type: string
          description: The team's symbol for a special characteristic.
          maxLength: 500
        mode_ratio:
          type: string
          description: 'α: the share of the item''s failures that are of this mode,
            from 0 to 1.'
          maxLength: 40
        effect_probability:
          type: string
          description: 'β: the chance that the mode has its effect, from 0 to 1.'
          maxLength: 40
        severity_category:
          enum:
          - I
          - II
          - III
          - IV
          - ''
          type: string
          x-spec-enum-id: 2579cadcfaf9c57f
        probability_level:
          enum:
          - A
          - B
          - C
          - D
          - E
          - ''
          type: string
          x-spec-enum-id: 680eff5dafc93d07
          description: Stands in where there is no failure rate.
        waivers:
          nullable: true
          description: Waived review findings, by key.
      required:
      - category
      - classification
      - created_seq
      - custom
      - effect_probability
      - external_id
      - function
      - id
      - mode_ratio
      - position
      - probability_level
      - severity_category
      - source
      - text
      - version
      - waivers
    FailureModeRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        function:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        category:
          type: string
          description: Electrical, mechanical, user error and so on.
          maxLength: 500
        classification:
          type: string
          description: The team's symbol for a special characteristic.
          maxLength: 500
        mode_ratio:
          type: string
          description: 'α: the share of the item''s failures that are of this mode,
            from 0 to 1.'
          maxLength: 40
        effect_probability:
          type: string
          description: 'β: the chance that the mode has its effect, from 0 to 1.'
          maxLength: 40
        severity_category:
          enum:
          - I
          - II
          - III
          - IV
          - ''
          type: string
          x-spec-enum-id: 2579cadcfaf9c57f
        probability_level:
          enum:
          - A
          - B
          - C
          - D
          - E
          - ''
          type: string
          x-spec-enum-id: 680eff5dafc93d07
          description: Stands in where there is no failure rate.
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - function
    FailurePrompt:
      type: object
      properties:
        text:
          type: string
        hint:
          type: string
      required:
      - hint
      - text
    FieldChange:
      type: object
      properties:
        field:
          type: string
        title:
          type: string
        before:
          type: string
        after:
          type: string
      required:
      - after
      - before
      - field
      - title
    Finding:
      type: object
      properties:
        key:
          type: string
          description: Names this finding for as long as its object lasts.
        code:
          enum:
          - result_outdated
          - decision_outdated
          - top_severity_unaddressed
          - high_priority_unaddressed
          - rpn_threshold_unaddressed
          - effect_without_cause
          - special_characteristic_without_control
          - action_overdue
          - action_short_of_target
          - severity_lowered_without_design_change
          - action_without_owner
          - action_without_due_date
          - rating_missing
          - detection_without_control
          - effect_rated_differently
          - mode_ratios_do_not_add_up
          - cause_without_effect
          - failure_mode_without_effect
          - failure_mode_without_cause
          - function_without_failure_mode
          - item_without_function
          type: string
          x-spec-enum-id: fa17bfcb862837f4
        message:
          type: string
        place:
          type: string
          description: Its item, failure mode and cause, in words.
        object_type:
          enum:
          - item
          - function
          - failure_mode
          - effect
          - cause
          - action
          type: string
          x-spec-enum-id: 2bd8fb69a30def8f
        object_id:
          type: string
          format: uuid
        field:
          type: string
          description: The field to mend, if there is one.
        item_id:
          type: string
          format: uuid
        function_id:
          type: string
          format: uuid
          nullable: true
        failure_mode_id:
          type: string
          format: uuid
          nullable: true
        cause_id:
          type: string
          format: uuid
          nullable: true
        effect_id:
          type: string
          format: uuid
          nullable: true
        action_id:
          type: string
          format: uuid
          nullable: true
        extent:
          type: object
          additionalProperties:
            type: integer
            minimum: 0
          description: How bad it is. On each measure a higher number is worse.
        waiver:
          allOf:
          - $ref: '#/components/schemas/Waiver'
          nullable: true
          description: On an open finding, a waiver that has lapsed.
      required:
      - action_id
      - cause_id
      - code
      - effect_id
      - extent
      - failure_mode_id
      - field
      - function_id
      - item_id
      - key
      - message
      - object_id
      - object_type
      - place
      - waiver
    Function:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        item:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        requirement:
          type: string
          maxLength: 32767
      required:
      - created_seq
      - custom
      - external_id
      - id
      - item
      - position
      - requirement
      - source
      - text
      - version
      - worksheet
    FunctionRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        item:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        requirement:
          type: string
          maxLength: 32767
      required:
      - created_seq
      - custom
      - external_id
      - id
      - item
      - position
      - requirement
      - source
      - text
      - version
    FunctionRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        item:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        requirement:
          type: string
          maxLength: 32767
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - item
    HistoryLine:
      type: object
      properties:
        cursor:
          type: string
        seq:
          type: integer
        at:
          type: string
          format: date-time
        user_name:
          type: string
        user_email:
          type: string
        token:
          type: string
          nullable: true
        via:
          type: string
        about:
          type: string
          description: What kind of change it was, if no plain edit.
        hash:
          type: string
        op:
          type: string
        type:
          type: string
        label:
          type: string
        place:
          type: string
        id:
          type: string
          format: uuid
        fields:
          type: array
          items:
            $ref: '#/components/schemas/FieldChange'
      required:
      - about
      - at
      - cursor
      - fields
      - hash
      - id
      - label
      - op
      - place
      - seq
      - token
      - type
      - user_email
      - user_name
      - via
    HistoryPage:
      type: object
      properties:
        next:
          type: string
          format: uri
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/HistoryLine'
      required:
      - next
      - results
    ImportReport:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
          readOnly: true
        file_name:
          type: string
          readOnly: true
        sheet:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        rows:
          type: integer
          readOnly: true
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ImportedColumn'
          readOnly: true
        warning_count:
          type: integer
          readOnly: true
          description: May be more than are listed.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/ImportWarning'
          readOnly: true
      required:
      - columns
      - created_at
      - file_name
      - rows
      - sheet
      - warning_count
      - warnings
      - worksheet
    ImportRequest:
      type: object
      description: What is left out is found from the file.
      properties:
        sheet:
          type: string
          maxLength: 500
        header_row:
          type: integer
          maximum: 1048576
          minimum: 1
          description: As the spreadsheet numbers it.
        columns:
          type: object
          additionalProperties:
            enum:
            - item
            - part_number
            - function
            - requirement
            - failure_mode
            - category
            - classification
            - effect
            - local_effect
            - next_level_effect
            - end_effect
            - severity
            - further_severity
            - cause
            - mechanism
            - prevention_control
            - occurrence
            - detection_control
            - detection
            - ratings
            - rpn
            - action_priority
            - action
            - prevention_action
            - detection_action
            - owner
            - due
            - owner_and_due
            - status
            - taken
            - completed
            - target_severity
            - target_occurrence
            - target_detection
            - revised_severity
            - revised_occurrence
            - revised_detection
            - revised_ratings
            - revised_rpn
            - remarks
            - custom
            - ignore
            type: string
            x-spec-enum-id: 584f16c0a855d8ed
          description: 'Meanings by column letter, such as {"C": "cause"}. In a form,
            send it as JSON text.'
        points:
          type: integer
          maximum: 10
          minimum: 3
        has_detection:
          type: boolean
        scale_set:
          type: string
          format: uuid
        title:
          type: string
          minLength: 1
          maxLength: 500
        kind:
          enum:
          - design
          - process
          - system
          - machinery
          - operational
          - software
          type: string
          x-spec-enum-id: ba62b0f4e30c0dfc
        file:
          type: string
          format: binary
          description: xlsx, xlsm, xls, ods, CSV, TSV or Markdown.
        upload:
          type: string
          format: uuid
          description: 'In place of the file: the id from its preview.'
        sheets:
          type: array
          items:
            $ref: '#/components/schemas/SheetChoicesRequest'
          description: Several sheets together, each with its own corrections. In
            a form, send it as JSON text.
          maxItems: 100
          minItems: 1
    ImportWarning:
      type: object
      properties:
        cell:
          type: string
        message:
          type: string
      required:
      - cell
      - message
    ImportedColumn:
      type: object
      properties:
        letter:
          type: string
        title:
          type: string
        meaning:
          type: string
      required:
      - letter
      - meaning
      - title
    Invitation:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        project:
          type: string
          format: uuid
          nullable: true
        email:
          type: string
        role:
          enum:
          - viewer
          - editor
          - manager
          - ''
          type: string
          x-spec-enum-id: 06a7f9a8ba4323ec
        invited_by:
          type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
        expires_at:
          type: string
          format: date-time
      required:
      - created_at
      - email
      - expires_at
      - id
      - invited_by
    Item:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        parent:
          type: string
          format: uuid
          nullable: true
        name:
          type: string
          maxLength: 32767
        level:
          enum:
          - system
          - subsystem
          - assembly
          - subassembly
          - component
          - part
          - function
          - sub_function
          - process
          - step
          - work_element
          - ''
          type: string
          x-spec-enum-id: 90d3b1bc8737565c
        part_number:
          type: string
          maxLength: 500
        description:
          type: string
          maxLength: 32767
        outside_boundary:
          type: boolean
          description: It is only a neighbour in the block diagram.
        screening:
          enum:
          - intolerable
          - tolerable
          - ''
          type: string
          x-spec-enum-id: 305e969cc2b69200
          description: Blank until the team has asked.
        screening_reason:
          type: string
          maxLength: 32767
        copied_from:
          nullable: true
          description: What it is a copy of, as named then.
        maintenance_strategy:
          enum:
          - condition_based
          - periodic
          - run_to_failure
          - ''
          type: string
          x-spec-enum-id: 6b69aa771dba6fca
          description: Overrules the suggested strategy.
        maintenance_reason:
          type: string
          maxLength: 32767
        maintenance_task:
          type: string
          maxLength: 32767
        maintenance_interval:
          type: string
          maxLength: 500
        failure_rate:
          type: string
          description: λp, in `rate_unit`.
          maxLength: 40
        rate_unit:
          enum:
          - per_hour
          - per_million_hours
          - fit
          - per_year
          - per_cycle
          type: string
          x-spec-enum-id: 6e4b831671743862
        operating_time:
          type: string
          description: t, in hours, or in cycles for a rate per cycle.
          maxLength: 40
        waivers:
          nullable: true
          description: Waived review findings, by key.
      required:
      - copied_from
      - created_seq
      - custom
      - description
      - external_id
      - failure_rate
      - id
      - level
      - maintenance_interval
      - maintenance_reason
      - maintenance_strategy
      - maintenance_task
      - name
      - operating_time
      - outside_boundary
      - parent
      - part_number
      - position
      - rate_unit
      - screening
      - screening_reason
      - source
      - version
      - waivers
      - worksheet
    ItemCopyRequest:
      type: object
      properties:
        ratings:
          type: boolean
          default: true
          description: Those on matching scales.
        actions:
          type: boolean
          default: true
          description: As open actions, without their results.
        attachments:
          type: boolean
          default: true
        worksheet:
          type: string
          format: uuid
          description: Where the copy goes. It may be the item's own.
        parent:
          type: string
          format: uuid
          nullable: true
          description: 'An item there. Default: the top level.'
      required:
      - worksheet
    ItemRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        parent:
          type: string
          format: uuid
          nullable: true
        name:
          type: string
          maxLength: 32767
        level:
          enum:
          - system
          - subsystem
          - assembly
          - subassembly
          - component
          - part
          - function
          - sub_function
          - process
          - step
          - work_element
          - ''
          type: string
          x-spec-enum-id: 90d3b1bc8737565c
        part_number:
          type: string
          maxLength: 500
        description:
          type: string
          maxLength: 32767
        outside_boundary:
          type: boolean
          description: It is only a neighbour in the block diagram.
        screening:
          enum:
          - intolerable
          - tolerable
          - ''
          type: string
          x-spec-enum-id: 305e969cc2b69200
          description: Blank until the team has asked.
        screening_reason:
          type: string
          maxLength: 32767
        copied_from:
          nullable: true
          description: What it is a copy of, as named then.
        maintenance_strategy:
          enum:
          - condition_based
          - periodic
          - run_to_failure
          - ''
          type: string
          x-spec-enum-id: 6b69aa771dba6fca
          description: Overrules the suggested strategy.
        maintenance_reason:
          type: string
          maxLength: 32767
        maintenance_task:
          type: string
          maxLength: 32767
        maintenance_interval:
          type: string
          maxLength: 500
        failure_rate:
          type: string
          description: λp, in `rate_unit`.
          maxLength: 40
        rate_unit:
          enum:
          - per_hour
          - per_million_hours
          - fit
          - per_year
          - per_cycle
          type: string
          x-spec-enum-id: 6e4b831671743862
        operating_time:
          type: string
          description: t, in hours, or in cycles for a rate per cycle.
          maxLength: 40
        waivers:
          nullable: true
          description: Waived review findings, by key.
      required:
      - copied_from
      - created_seq
      - custom
      - description
      - external_id
      - failure_rate
      - id
      - level
      - maintenance_interval
      - maintenance_reason
      - maintenance_strategy
      - maintenance_task
      - name
      - operating_time
      - outside_boundary
      - parent
      - part_number
      - position
      - rate_unit
      - screening
      - screening_reason
      - source
      - version
      - waivers
    ItemRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        worksheet:
          type: string
          format: uuid
          description: Needed where there is no parent.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        parent:
          type: string
          format: uuid
          nullable: true
        name:
          type: string
          maxLength: 32767
        level:
          enum:
          - system
          - subsystem
          - assembly
          - subassembly
          - component
          - part
          - function
          - sub_function
          - process
          - step
          - work_element
          - ''
          type: string
          x-spec-enum-id: 90d3b1bc8737565c
        part_number:
          type: string
          maxLength: 500
        description:
          type: string
          maxLength: 32767
        outside_boundary:
          type: boolean
          description: It is only a neighbour in the block diagram.
        screening:
          enum:
          - intolerable
          - tolerable
          - ''
          type: string
          x-spec-enum-id: 305e969cc2b69200
          description: Blank until the team has asked.
        screening_reason:
          type: string
          maxLength: 32767
        maintenance_strategy:
          enum:
          - condition_based
          - periodic
          - run_to_failure
          - ''
          type: string
          x-spec-enum-id: 6b69aa771dba6fca
          description: Overrules the suggested strategy.
        maintenance_reason:
          type: string
          maxLength: 32767
        maintenance_task:
          type: string
          maxLength: 32767
        maintenance_interval:
          type: string
          maxLength: 500
        failure_rate:
          type: string
          description: λp, in `rate_unit`.
          maxLength: 40
        rate_unit:
          enum:
          - per_hour
          - per_million_hours
          - fit
          - per_year
          - per_cycle
          type: string
          x-spec-enum-id: 6e4b831671743862
        operating_time:
          type: string
          description: t, in hours, or in cycles for a rate per cycle.
          maxLength: 40
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    Job:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        status:
          enum:
          - queued
          - running
          - done
          - failed
          type: string
          x-spec-enum-id: d4f089021d4adb6a
          readOnly: true
        progress:
          type: integer
          readOnly: true
          description: Per cent.
        step:
          type: string
          readOnly: true
          description: What it is doing now.
        result:
          readOnly: true
          nullable: true
        error:
          type: string
          nullable: true
          readOnly: true
      required:
      - error
      - id
      - progress
      - result
      - status
      - step
    LevelChange:
      type: object
      description: The ratings from `low` to `high` change meaning. Null stands for
        a set that has no such rating.
      properties:
        factor:
          enum:
          - severity
          - occurrence
          - detection
          type: string
          x-spec-enum-id: bf0a08b0bcb1e16c
        low:
          type: integer
        high:
          type: integer
        before:
          allOf:
          - $ref: '#/components/schemas/LevelMeaning'
          nullable: true
        after:
          allOf:
          - $ref: '#/components/schemas/LevelMeaning'
          nullable: true
      required:
      - after
      - before
      - factor
      - high
      - low
    LevelMeaning:
      type: object
      properties:
        label:
          type: string
        criteria:
          type: string
        one_in:
          type: integer
          nullable: true
      required:
      - criteria
      - label
      - one_in
    Library:
      type: object
      properties:
        prompts:
          type: array
          items:
            $ref: '#/components/schemas/FailurePrompt'
        parts:
          type: array
          items:
            $ref: '#/components/schemas/LibraryPart'
      required:
      - parts
      - prompts
    LibraryFailureMode:
      type: object
      properties:
        text:
          type: string
        effects:
          type: array
          items:
            type: string
        causes:
          type: array
          items:
            type: string
        prevention:
          type: array
          items:
            type: string
        detection:
          type: array
          items:
            type: string
      required:
      - causes
      - detection
      - effects
      - prevention
      - text
    LibraryPart:
      type: object
      properties:
        name:
          type: string
        keywords:
          type: array
          items:
            type: string
        functions:
          type: array
          items:
            type: string
        failure_modes:
          type: array
          items:
            $ref: '#/components/schemas/LibraryFailureMode'
      required:
      - failure_modes
      - functions
      - keywords
      - name
    ListedRatingRound:
      type: object
      properties:
        id:
          type: string
          format: uuid
        worksheet:
          type: string
          format: uuid
        title:
          type: string
        status:
          enum:
          - open
          - revealed
          - closed
          - cancelled
          type: string
          x-spec-enum-id: 891d22382f6b43e1
        facilitator:
          $ref: '#/components/schemas/Facilitator'
        scale_set:
          type: string
          format: uuid
          description: It holds the criteria to vote by.
        factors:
          type: array
          items:
            enum:
            - severity
            - occurrence
            - detection
            type: string
            x-spec-enum-id: bf0a08b0bcb1e16c
          maxItems: 3
          minItems: 1
        opened_at:
          type: string
          format: date-time
      required:
      - facilitator
      - factors
      - id
      - opened_at
      - scale_set
      - status
      - title
      - worksheet
    Maintenance:
      type: object
      properties:
        seq:
          type: integer
        condition_based_from_rpn:
          type: integer
        periodic_from_rpn:
          type: integer
        entries:
          type: array
          items:
            $ref: '#/components/schemas/MaintenanceEntry'
      required:
      - condition_based_from_rpn
      - entries
      - periodic_from_rpn
      - seq
    MaintenanceEntry:
      type: object
      properties:
        item:
          type: string
          description: Its name.
        item_id:
          type: string
          format: uuid
        item_path:
          type: array
          items:
            type: string
        rpn:
          type: integer
          nullable: true
          description: The highest of its own rows.
        strategy:
          enum:
          - condition_based
          - periodic
          - run_to_failure
          - null
          type: string
          x-spec-enum-id: 5012adc51a1a932c
          nullable: true
          description: The team's, or else the suggested.
        suggested:
          enum:
          - condition_based
          - periodic
          - run_to_failure
          - null
          type: string
          x-spec-enum-id: 5012adc51a1a932c
          nullable: true
          description: Null if unrated with no top severity.
        overruled:
          type: boolean
        reason:
          type: string
        task:
          type: string
        interval:
          type: string
        severity:
          type: integer
          nullable: true
          description: The highest.
        top_severity:
          type: boolean
        unrated:
          type: integer
          description: How many of its rows are.
      required:
      - interval
      - item
      - item_id
      - item_path
      - overruled
      - reason
      - rpn
      - severity
      - strategy
      - suggested
      - task
      - top_severity
      - unrated
    MarkReadRequest:
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
            format: uuid
          description: By default, all.
          maxItems: 500
    MatrixCell:
      type: object
      properties:
        severity:
          type: integer
        occurrence:
          type: integer
        rows:
          type: integer
        highest_priority:
          type: string
          nullable: true
        top_severity:
          type: boolean
      required:
      - highest_priority
      - occurrence
      - rows
      - severity
      - top_severity
    Me:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        email:
          type: string
          readOnly: true
        name:
          type: string
          maxLength: 200
        is_admin:
          type: boolean
          readOnly: true
        wants_mail:
          type: boolean
        version:
          type: integer
          readOnly: true
      required:
      - email
      - id
      - is_admin
      - name
      - version
    Member:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        project:
          type: string
          format: uuid
          readOnly: true
        user:
          type: string
          format: uuid
          readOnly: true
        email:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        is_active:
          type: boolean
          readOnly: true
        role:
          enum:
          - viewer
          - editor
          - manager
          type: string
          x-spec-enum-id: 06a7f9a8ba4323ec
        discipline:
          enum:
          - design
          - process
          - operations
          - maintenance
          - supplier
          - customer
          - management
          - ''
          type: string
          x-spec-enum-id: 84bededaf6b1586d
        version:
          type: integer
          readOnly: true
      required:
      - email
      - id
      - is_active
      - name
      - project
      - role
      - user
      - version
    MemberOrInvitation:
      oneOf:
      - $ref: '#/components/schemas/Member'
      - $ref: '#/components/schemas/NewInvitation'
    Misfit:
      type: object
      properties:
        type:
          type: string
        id:
          type: string
          format: uuid
        field:
          type: string
        rating:
          type: string
          description: In words, such as `target O 7`.
        place:
          type: string
      required:
      - field
      - id
      - place
      - rating
      - type
    MisfitList:
      type: object
      properties:
        count:
          type: integer
        first:
          type: array
          items:
            $ref: '#/components/schemas/Misfit'
          description: The first 100.
      required:
      - count
      - first
    ModeCriticality:
      type: object
      properties:
        mode_ratio:
          type: string
          description: 'α: the share of the item''s failures that are of this mode,
            from 0 to 1.'
          maxLength: 40
        effect_probability:
          type: string
          description: 'β: the chance that the mode has its effect, from 0 to 1.'
          maxLength: 40
        severity_category:
          enum:
          - I
          - II
          - III
          - IV
          - ''
          type: string
          x-spec-enum-id: 2579cadcfaf9c57f
        probability_level:
          enum:
          - A
          - B
          - C
          - D
          - E
          - ''
          type: string
          x-spec-enum-id: 680eff5dafc93d07
          description: Stands in where there is no failure rate.
        failure_mode:
          type: string
        failure_mode_id:
          type: string
          format: uuid
        mode_criticality:
          type: string
          nullable: true
          description: Cm; null while a factor is missing. A decimal, as text.
      required:
      - effect_probability
      - failure_mode
      - failure_mode_id
      - mode_criticality
      - mode_ratio
      - probability_level
      - severity_category
    NewCommentRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: Choose one, and sending twice adds one comment.
        object:
          type: string
          format: uuid
          description: Starts a thread on any object of a worksheet.
        thread:
          type: string
          format: uuid
          description: Replies to this thread instead, and reopens it.
        text:
          type: string
          minLength: 1
          description: '`@` and a member''s name or email notifies that member.'
          maxLength: 10000
      required:
      - text
    NewInvitation:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        project:
          type: string
          format: uuid
          nullable: true
        email:
          type: string
        role:
          enum:
          - viewer
          - editor
          - manager
          - ''
          type: string
          x-spec-enum-id: 06a7f9a8ba4323ec
        invited_by:
          type: string
        created_at:
          type: string
          format: date-time
          readOnly: true
        expires_at:
          type: string
          format: date-time
        link:
          type: string
          readOnly: true
          nullable: true
          description: Shown once; null in a replay. Where the server sends mail,
            only administrators get it.
      required:
      - created_at
      - email
      - expires_at
      - id
      - invited_by
      - link
    NewMemberRequest:
      type: object
      properties:
        email:
          type: string
          format: email
          minLength: 1
          maxLength: 254
        role:
          enum:
          - viewer
          - editor
          - manager
          type: string
          x-spec-enum-id: 5b73af6184c16314
      required:
      - email
      - role
    NewRatingRoundRequest:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        rows:
          type: array
          items:
            type: string
            format: uuid
          description: The ids of causes, or of failure modes for their severity alone.
          maxItems: 200
          minItems: 1
        factors:
          type: array
          items:
            enum:
            - severity
            - occurrence
            - detection
            type: string
            x-spec-enum-id: bf0a08b0bcb1e16c
          description: By default, all that the scale set has.
          maxItems: 3
          minItems: 1
        title:
          type: string
          maxLength: 200
      required:
      - rows
      - worksheet
    NewScaleSetRequest:
      type: object
      description: Each list of levels covers 1 to `points`. With no `detection`,
        the risk number is S × O.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        points:
          type: integer
          maximum: 10
          minimum: 3
        top_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        severity:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
        occurrence:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
        detection:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
          nullable: true
        project:
          type: string
          format: uuid
      required:
      - name
      - occurrence
      - points
      - project
      - severity
    NewToken:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 200
        read_only:
          type: boolean
        project:
          type: string
          format: uuid
          nullable: true
          description: The one project that it reaches.
        created_at:
          type: string
          format: date-time
          readOnly: true
        expires_at:
          type: string
          format: date-time
          nullable: true
        secret:
          type: string
          readOnly: true
          nullable: true
          description: Shown this once. Null in a replayed answer.
      required:
      - created_at
      - id
      - name
      - secret
    NewWaiverRequest:
      type: object
      properties:
        key:
          type: string
          minLength: 1
          description: The finding's key.
          maxLength: 100
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        extent:
          type: object
          additionalProperties:
            type: integer
            minimum: 0
          description: 'The finding''s, as you read it. If it has grown since: 409.'
      required:
      - key
      - reason
    NewWebhook:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        project:
          type: string
          format: uuid
          readOnly: true
        url:
          type: string
          maxLength: 2000
        events:
          type: array
          items:
            enum:
            - worksheet.changed
            - action.created
            - action.updated
            - action.completed
            - action.signed_off
            - action.reopened
            - action.deleted
            type: string
            x-spec-enum-id: 33115dfa832f57f1
          description: All by default.
          minItems: 1
        active:
          type: boolean
          description: While it is off, no events are recorded or sent.
        version:
          type: integer
          readOnly: true
        created_by:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
        secret:
          type: string
          readOnly: true
          nullable: true
          description: Verifies deliveries. Shown this once; null in a replay.
      required:
      - created_at
      - created_by
      - id
      - project
      - secret
      - url
      - version
    Notice:
      type: object
      description: Why an action needs another look.
      properties:
        state:
          enum:
          - result_outdated
          - decision_outdated
          - changed
          type: string
          x-spec-enum-id: 52d202d0fef1489f
        title:
          type: string
        text:
          type: string
          description: What has changed since the decision.
      required:
      - state
      - text
      - title
    Notification:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        kind:
          enum:
          - assigned
          - mentioned
          - awaiting_sign_off
          - sent_back
          - reopened
          - signed
          - outdated
          - rating_round
          type: string
          x-spec-enum-id: 4fd81a3920431971
        message:
          type: string
        worksheet:
          type: string
          format: uuid
        object_id:
          type: string
          format: uuid
          description: The action, round or commented object; the first, if there
            are several.
        label:
          type: string
          description: The start of that object's text.
        count:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: How many actions it is about.
        detail:
          type: string
          description: The start of the comment, or of the reason given.
        actor_name:
          type: string
          maxLength: 200
        created_at:
          type: string
          format: date-time
        read:
          type: boolean
        path:
          type: string
          description: The page that shows its subject.
      required:
      - actor_name
      - id
      - kind
      - label
      - message
      - object_id
      - path
      - worksheet
    Objects:
      type: object
      properties:
        item:
          type: array
          items:
            $ref: '#/components/schemas/ItemRecord'
        function:
          type: array
          items:
            $ref: '#/components/schemas/FunctionRecord'
        failure_mode:
          type: array
          items:
            $ref: '#/components/schemas/FailureModeRecord'
        effect:
          type: array
          items:
            $ref: '#/components/schemas/EffectRecord'
        cause:
          type: array
          items:
            $ref: '#/components/schemas/CauseRecord'
        control:
          type: array
          items:
            $ref: '#/components/schemas/ControlRecord'
        action:
          type: array
          items:
            $ref: '#/components/schemas/ActionRecord'
        evidence:
          type: array
          items:
            $ref: '#/components/schemas/EvidenceRecord'
        plan:
          type: array
          items:
            $ref: '#/components/schemas/PlanRecord'
        attachment:
          type: array
          items:
            $ref: '#/components/schemas/AttachmentRecord'
        connection:
          type: array
          items:
            $ref: '#/components/schemas/ConnectionRecord'
        failure_link:
          type: array
          items:
            $ref: '#/components/schemas/FailureLinkRecord'
      required:
      - action
      - attachment
      - cause
      - connection
      - control
      - effect
      - evidence
      - failure_link
      - failure_mode
      - function
      - item
      - plan
    Occurrence:
      type: object
      properties:
        occurrence:
          type: integer
          nullable: true
      required:
      - occurrence
    OpenThreads:
      type: object
      properties:
        open_threads:
          type: object
          additionalProperties:
            type: integer
          description: Counts, by object id.
      required:
      - open_threads
    OperationRequest:
      type: object
      properties:
        op_id:
          type: string
          description: Of your choice. An operation whose op_id was applied earlier
            is passed over.
          maxLength: 100
        op:
          enum:
          - create
          - update
          - delete
          type: string
          x-spec-enum-id: 38d1045217b8291b
        type:
          enum:
          - worksheet
          - item
          - function
          - failure_mode
          - effect
          - cause
          - control
          - action
          - plan
          - connection
          - failure_link
          type: string
          x-spec-enum-id: c58721771dccb310
        id:
          type: string
          format: uuid
          description: Optional for a creation.
        fields:
          type: object
          additionalProperties: {}
          description: 'As in the type''s own route. A cause''s `occurrence` may also
            be a rate: “1 in 300”.'
        base:
          type: object
          additionalProperties: {}
          description: 'The values you saw. If one has changed: 409. With these, creating
            a plan for a control that has one updates that.'
        base_seq:
          type: integer
          minimum: 0
          description: 'For a deletion: 409 if others have worked there since.'
        first:
          type: boolean
          description: 'For a creation where you saw none: 409, with its id in `existing`,
            if the parent now has one whose text is blank or the same, or if yours
            is blank.'
      required:
      - op
      - type
    Organisation:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
        logo:
          type: string
          format: uri
          readOnly: true
          nullable: true
      required:
      - logo
      - name
    OutlineItem:
      type: object
      properties:
        id:
          type: string
          format: uuid
        parent:
          type: string
          format: uuid
          nullable: true
        name:
          type: string
        part_number:
          type: string
        description:
          type: string
        level:
          type: string
        depth:
          type: integer
          description: 0 for the outermost of the list.
        exists:
          type: boolean
          description: It was there already, and is left as it was.
      required:
      - depth
      - description
      - exists
      - id
      - level
      - name
      - parent
      - part_number
    OutlineOutcome:
      type: object
      properties:
        created:
          type: integer
        items:
          type: array
          items:
            $ref: '#/components/schemas/OutlineItem'
      required:
      - created
      - items
    OutlineRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          description: Up to 5,000 lines.
        parent:
          type: string
          format: uuid
          nullable: true
          description: The item to put them in.
        dry_run:
          type: boolean
          default: false
          description: Only say what would be added.
      required:
      - text
    PaginatedActionList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Action'
    PaginatedAttachmentList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Attachment'
    PaginatedCauseList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Cause'
    PaginatedCommentList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Comment'
    PaginatedConnectionList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Connection'
    PaginatedControlList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Control'
    PaginatedDeliveryList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Delivery'
    PaginatedEffectList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Effect'
    PaginatedEvidenceList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Evidence'
    PaginatedFailureLinkList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/FailureLink'
    PaginatedFailureModeList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/FailureMode'
    PaginatedFunctionList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Function'
    PaginatedInvitationList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Invitation'
    PaginatedItemList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Item'
    PaginatedListedRatingRoundList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ListedRatingRound'
    PaginatedMemberList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Member'
    PaginatedNotificationList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Notification'
    PaginatedPlanList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Plan'
    PaginatedProjectList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Project'
    PaginatedReportList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Report'
    PaginatedRevisionList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Revision'
    PaginatedRoleChangeList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/RoleChange'
    PaginatedScaleSetVersionList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetVersion'
    PaginatedSignatureList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Signature'
    PaginatedTokenList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    PaginatedUnmanagedProjectList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/UnmanagedProject'
    PaginatedUserList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/User'
    PaginatedWebhookList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Webhook'
    PaginatedWorksheetList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/Worksheet'
    PaginatedWorksheetOverviewList:
      type: object
      required:
      - next
      - results
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/WorksheetOverview'
    Pareto:
      type: object
      properties:
        seq:
          type: integer
        by:
          enum:
          - cause
          - failure_mode
          - item
          - category
          type: string
          x-spec-enum-id: 6ee6327dfcbe8d79
        cutoff:
          type: number
          format: double
        stage:
          enum:
          - original
          - achieved
          - expected
          type: string
          x-spec-enum-id: 4c8d447254795658
        total:
          type: integer
        unrated:
          type: integer
          description: How many rows are left out.
        entries:
          type: array
          items:
            $ref: '#/components/schemas/ParetoEntry'
      required:
      - by
      - cutoff
      - entries
      - seq
      - stage
      - total
      - unrated
    ParetoEntry:
      type: object
      properties:
        rank:
          type: integer
        id:
          type: string
          format: uuid
          nullable: true
          description: The cause, failure mode or item. Null by category.
        category:
          type: string
          nullable: true
          description: Null unless by category.
        label:
          type: string
        within:
          type: string
          description: What it belongs to, to tell equal labels apart.
        rpn:
          type: integer
          description: The sum over its rows.
        cumulative_percent:
          type: number
          format: double
        vital:
          type: boolean
        highest_severity:
          type: integer
        row_ids:
          type: array
          items:
            type: string
            format: uuid
      required:
      - category
      - cumulative_percent
      - highest_severity
      - id
      - label
      - rank
      - row_ids
      - rpn
      - vital
      - within
    Participant:
      type: object
      properties:
        name:
          type: string
        email:
          type: string
        discipline:
          enum:
          - design
          - process
          - operations
          - maintenance
          - supplier
          - customer
          - management
          - ''
          type: string
          x-spec-enum-id: 9f8d3b66d757a40e
      required:
      - discipline
      - email
      - name
    PasswordChangeRequest:
      type: object
      properties:
        password:
          type: string
          minLength: 1
          description: The current one.
          maxLength: 1000
        new_password:
          type: string
          minLength: 10
          maxLength: 1000
      required:
      - new_password
      - password
    PatchedActionRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        owner:
          type: string
          nullable: true
          minLength: 1
          description: A member's email.
        owner_text:
          type: string
          description: An owner who is not a member.
          maxLength: 500
        due:
          type: string
          format: date
          nullable: true
        due_text:
          type: string
          description: A due date that is not a date, such as Q3.
          maxLength: 500
        aim:
          enum:
          - prevent
          - detect
          - mitigate
          - ''
          type: string
          x-spec-enum-id: 7d0de990443326b1
        type:
          enum:
          - design_change
          - safety_feature
          - safety_device
          - warning_device
          - software
          - procedure
          - training
          - inspection
          - ''
          type: string
          x-spec-enum-id: 7329144ed1822fc1
        target_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        status:
          enum:
          - open
          - in_progress
          - done
          - closed
          - not_implemented
          - no_action_needed
          type: string
          x-spec-enum-id: 185c071ff420e05c
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedCauseRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        failure_mode:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        mechanism:
          type: string
          description: Yield, creep, fatigue and so on.
          maxLength: 500
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        effects:
          type: array
          items:
            type: string
            format: uuid
          nullable: true
          description: Null for all of the mode's effects, or the ids of exactly those
            it leads to.
        remarks:
          type: string
          maxLength: 32767
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedCommentChangeRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          description: Only its author may change this.
          maxLength: 10000
        resolved:
          type: boolean
          description: On a thread's first comment, by its author or an editor.
    PatchedConnectionRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        item:
          type: string
          format: uuid
        to_item:
          type: string
          format: uuid
        kind:
          type: string
          description: How they are joined (screw, snap fit, wire), or what flows
            between them.
          maxLength: 500
        flows:
          type: boolean
          description: Something flows from `item` to `to_item`.
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedControlRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: 7b6b3054f095f67c
        text:
          type: string
          maxLength: 32767
        error_proofing:
          type: boolean
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedEffectRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        failure_mode:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        level:
          enum:
          - local
          - next_level
          - end
          - ''
          type: string
          x-spec-enum-id: 54899c3949496ee3
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedFailureLinkRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        cause:
          type: string
          format: uuid
        failure_mode:
          type: string
          format: uuid
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedFailureModeRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        function:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        category:
          type: string
          description: Electrical, mechanical, user error and so on.
          maxLength: 500
        classification:
          type: string
          description: The team's symbol for a special characteristic.
          maxLength: 500
        mode_ratio:
          type: string
          description: 'α: the share of the item''s failures that are of this mode,
            from 0 to 1.'
          maxLength: 40
        effect_probability:
          type: string
          description: 'β: the chance that the mode has its effect, from 0 to 1.'
          maxLength: 40
        severity_category:
          enum:
          - I
          - II
          - III
          - IV
          - ''
          type: string
          x-spec-enum-id: 2579cadcfaf9c57f
        probability_level:
          enum:
          - A
          - B
          - C
          - D
          - E
          - ''
          type: string
          x-spec-enum-id: 680eff5dafc93d07
          description: Stands in where there is no failure rate.
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedFunctionRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        item:
          type: string
          format: uuid
        text:
          type: string
          maxLength: 32767
        requirement:
          type: string
          maxLength: 32767
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedItemRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        parent:
          type: string
          format: uuid
          nullable: true
        name:
          type: string
          maxLength: 32767
        level:
          enum:
          - system
          - subsystem
          - assembly
          - subassembly
          - component
          - part
          - function
          - sub_function
          - process
          - step
          - work_element
          - ''
          type: string
          x-spec-enum-id: 90d3b1bc8737565c
        part_number:
          type: string
          maxLength: 500
        description:
          type: string
          maxLength: 32767
        outside_boundary:
          type: boolean
          description: It is only a neighbour in the block diagram.
        screening:
          enum:
          - intolerable
          - tolerable
          - ''
          type: string
          x-spec-enum-id: 305e969cc2b69200
          description: Blank until the team has asked.
        screening_reason:
          type: string
          maxLength: 32767
        maintenance_strategy:
          enum:
          - condition_based
          - periodic
          - run_to_failure
          - ''
          type: string
          x-spec-enum-id: 6b69aa771dba6fca
          description: Overrules the suggested strategy.
        maintenance_reason:
          type: string
          maxLength: 32767
        maintenance_task:
          type: string
          maxLength: 32767
        maintenance_interval:
          type: string
          maxLength: 500
        failure_rate:
          type: string
          description: λp, in `rate_unit`.
          maxLength: 40
        rate_unit:
          enum:
          - per_hour
          - per_million_hours
          - fit
          - per_year
          - per_cycle
          type: string
          x-spec-enum-id: 6e4b831671743862
        operating_time:
          type: string
          description: t, in hours, or in cycles for a rate per cycle.
          maxLength: 40
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedMeRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        wants_mail:
          type: boolean
    PatchedMemberRequest:
      type: object
      properties:
        role:
          enum:
          - viewer
          - editor
          - manager
          type: string
          x-spec-enum-id: 06a7f9a8ba4323ec
        discipline:
          enum:
          - design
          - process
          - operations
          - maintenance
          - supplier
          - customer
          - management
          - ''
          type: string
          x-spec-enum-id: 84bededaf6b1586d
    PatchedOrganisationRequest:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
    PatchedPlanRequest:
      type: object
      properties:
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        control:
          type: string
          format: uuid
        machine:
          type: string
          description: The machine or tool.
          maxLength: 500
        product_characteristic:
          type: string
          maxLength: 32767
        process_characteristic:
          type: string
          maxLength: 32767
        specification:
          type: string
          maxLength: 32767
        measurement_technique:
          type: string
          maxLength: 32767
        sample_size:
          type: string
          maxLength: 500
        frequency:
          type: string
          maxLength: 500
        reaction_plan:
          type: string
          maxLength: 32767
        acceptance_criterion:
          type: string
          maxLength: 32767
        responsible:
          type: string
          description: Who runs the test.
          maxLength: 500
        date:
          type: string
          format: date
          nullable: true
        outcome:
          enum:
          - passed
          - failed
          - ''
          type: string
          x-spec-enum-id: 53d716db1fb41ab6
        result:
          type: string
          maxLength: 32767
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
    PatchedProjectRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        allow_self_sign_off:
          type: boolean
    PatchedUserRequest:
      type: object
      properties:
        is_admin:
          type: boolean
        is_active:
          type: boolean
        email_confirmed:
          type: boolean
    PatchedWebhookRequest:
      type: object
      properties:
        url:
          type: string
          minLength: 1
          maxLength: 2000
        events:
          type: array
          items:
            enum:
            - worksheet.changed
            - action.created
            - action.updated
            - action.completed
            - action.signed_off
            - action.reopened
            - action.deleted
            type: string
            x-spec-enum-id: 33115dfa832f57f1
          description: All by default.
          minItems: 1
        active:
          type: boolean
          description: While it is off, no events are recorded or sent.
    PatchedWorksheetRequest:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 500
        kind:
          enum:
          - design
          - process
          - system
          - machinery
          - operational
          - software
          type: string
          x-spec-enum-id: ba62b0f4e30c0dfc
        scale_set:
          type: string
          format: uuid
        number:
          type: string
          description: The FMEA number.
          maxLength: 500
        subject:
          type: string
          description: The item or process under study.
          maxLength: 500
        programme:
          type: string
          description: The model year or programme.
          maxLength: 500
        responsibility:
          type: string
          maxLength: 500
        core_team:
          type: string
          maxLength: 32767
        prepared_by:
          type: string
          maxLength: 500
        reviewed_by:
          type: string
          maxLength: 500
        key_date:
          type: string
          format: date
          nullable: true
        original_date:
          type: string
          format: date
          nullable: true
        revision:
          type: string
          maxLength: 500
        revision_date:
          type: string
          format: date
          nullable: true
        scope:
          type: string
          description: Scope and assumptions.
          maxLength: 32767
        notes:
          type: string
          description: Anything else that the header says.
          maxLength: 32767
        rpn_threshold:
          type: integer
          nullable: true
        breakdown:
          enum:
          - hardware
          - function
          - process
          - ''
          type: string
          x-spec-enum-id: 416a030e2cdc329b
          description: 'Blank: as suits the kind.'
        has_criticality:
          type: boolean
          description: Shows the MIL-STD-1629A criticality analysis.
        condition_based_from:
          type: integer
          description: Per cent of the highest possible RPN.
        periodic_from:
          type: integer
          description: Per cent of the highest possible RPN.
        custom_columns:
          type: array
          items:
            $ref: '#/components/schemas/CustomColumnRequest'
        external_id:
          type: string
          description: What another tool calls this worksheet.
          maxLength: 500
        archived:
          type: boolean
          description: An archived worksheet is read-only.
    Plan:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        control:
          type: string
          format: uuid
        machine:
          type: string
          description: The machine or tool.
          maxLength: 500
        product_characteristic:
          type: string
          maxLength: 32767
        process_characteristic:
          type: string
          maxLength: 32767
        specification:
          type: string
          maxLength: 32767
        measurement_technique:
          type: string
          maxLength: 32767
        sample_size:
          type: string
          maxLength: 500
        frequency:
          type: string
          maxLength: 500
        reaction_plan:
          type: string
          maxLength: 32767
        acceptance_criterion:
          type: string
          maxLength: 32767
        responsible:
          type: string
          description: Who runs the test.
          maxLength: 500
        date:
          type: string
          format: date
          nullable: true
        outcome:
          enum:
          - passed
          - failed
          - ''
          type: string
          x-spec-enum-id: 53d716db1fb41ab6
        result:
          type: string
          maxLength: 32767
      required:
      - acceptance_criterion
      - control
      - created_seq
      - custom
      - date
      - external_id
      - frequency
      - id
      - machine
      - measurement_technique
      - outcome
      - position
      - process_characteristic
      - product_characteristic
      - reaction_plan
      - responsible
      - result
      - sample_size
      - source
      - specification
      - version
      - worksheet
    PlanRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        position:
          type: string
          description: Siblings sort by this, byte by byte.
        version:
          type: integer
          description: The seq of the last change to it.
        created_seq:
          type: integer
          description: The seq of the change that made it.
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        source:
          type: string
          description: The sync source that made it.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        control:
          type: string
          format: uuid
        machine:
          type: string
          description: The machine or tool.
          maxLength: 500
        product_characteristic:
          type: string
          maxLength: 32767
        process_characteristic:
          type: string
          maxLength: 32767
        specification:
          type: string
          maxLength: 32767
        measurement_technique:
          type: string
          maxLength: 32767
        sample_size:
          type: string
          maxLength: 500
        frequency:
          type: string
          maxLength: 500
        reaction_plan:
          type: string
          maxLength: 32767
        acceptance_criterion:
          type: string
          maxLength: 32767
        responsible:
          type: string
          description: Who runs the test.
          maxLength: 500
        date:
          type: string
          format: date
          nullable: true
        outcome:
          enum:
          - passed
          - failed
          - ''
          type: string
          x-spec-enum-id: 53d716db1fb41ab6
        result:
          type: string
          maxLength: 32767
      required:
      - acceptance_criterion
      - control
      - created_seq
      - custom
      - date
      - external_id
      - frequency
      - id
      - machine
      - measurement_technique
      - outcome
      - position
      - process_characteristic
      - product_characteristic
      - reaction_plan
      - responsible
      - result
      - sample_size
      - source
      - specification
      - version
    PlanRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        control:
          type: string
          format: uuid
        external_id:
          type: string
          description: What another tool calls it. Unique among the worksheet's objects
            of this type.
          maxLength: 500
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        machine:
          type: string
          description: The machine or tool.
          maxLength: 500
        product_characteristic:
          type: string
          maxLength: 32767
        process_characteristic:
          type: string
          maxLength: 32767
        specification:
          type: string
          maxLength: 32767
        measurement_technique:
          type: string
          maxLength: 32767
        sample_size:
          type: string
          maxLength: 500
        frequency:
          type: string
          maxLength: 500
        reaction_plan:
          type: string
          maxLength: 32767
        acceptance_criterion:
          type: string
          maxLength: 32767
        responsible:
          type: string
          description: Who runs the test.
          maxLength: 500
        date:
          type: string
          format: date
          nullable: true
        outcome:
          enum:
          - passed
          - failed
          - ''
          type: string
          x-spec-enum-id: 53d716db1fb41ab6
        result:
          type: string
          maxLength: 32767
        after:
          type: string
          format: uuid
          nullable: true
          description: Put it after this sibling; null puts it first.
        before:
          type: string
          format: uuid
          nullable: true
          description: Put it before this sibling; null puts it last.
      required:
      - control
    PriorityCounts:
      type: object
      properties:
        H:
          type: integer
        M:
          type: integer
        L:
          type: integer
      required:
      - H
      - L
      - M
    ProgressStage:
      type: object
      properties:
        stage:
          enum:
          - list
          - rate
          - act
          - rate_again
          type: string
          x-spec-enum-id: ca4d53697bf09741
        title:
          type: string
        done:
          type: integer
          description: The rows that have passed this stage.
        total:
          type: integer
          description: The rows that must.
      required:
      - done
      - stage
      - title
      - total
    Project:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 200
        allow_self_sign_off:
          type: boolean
        role:
          enum:
          - viewer
          - editor
          - manager
          type: string
          x-spec-enum-id: 5b73af6184c16314
          readOnly: true
          description: Yours.
        version:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - id
      - name
      - role
      - version
    ProjectRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        allow_self_sign_off:
          type: boolean
      required:
      - name
    PropertyChange:
      type: object
      properties:
        title:
          type: string
        before:
          type: string
        after:
          type: string
      required:
      - after
      - before
      - title
    ProposedRatings:
      type: object
      properties:
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
      required:
      - detection
      - occurrence
      - severity
    RatingRound:
      type: object
      properties:
        id:
          type: string
          format: uuid
        worksheet:
          type: string
          format: uuid
        title:
          type: string
        status:
          enum:
          - open
          - revealed
          - closed
          - cancelled
          type: string
          x-spec-enum-id: 891d22382f6b43e1
        facilitator:
          $ref: '#/components/schemas/Facilitator'
        scale_set:
          type: string
          format: uuid
          description: It holds the criteria to vote by.
        factors:
          type: array
          items:
            enum:
            - severity
            - occurrence
            - detection
            type: string
            x-spec-enum-id: bf0a08b0bcb1e16c
          maxItems: 3
          minItems: 1
        opened_at:
          type: string
          format: date-time
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RoundRow'
          description: As they read when the round was opened.
        turnout:
          type: array
          items:
            $ref: '#/components/schemas/Turnout'
          description: How far each member has come. Empty once voting ends.
      required:
      - facilitator
      - factors
      - id
      - opened_at
      - rows
      - scale_set
      - status
      - title
      - turnout
      - worksheet
    ReadActionRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
        etag:
          type: string
          minLength: 1
        severity_reason:
          type: string
          description: Needed where the result lowers today's severity and gives no
            reason. It replaces the reason of a severity that is outdated.
      required:
      - etag
      - id
    ReasonRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
      required:
      - reason
    ReleaseRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        summary:
          type: string
          minLength: 1
        password:
          type: string
          minLength: 1
          description: Your password or, with single sign-on, a signing code from
            your Account page.
        seq:
          type: integer
          minimum: 0
          description: 'The worksheet''s seq as reviewed. If it has moved on: 412.'
      required:
      - name
      - password
      - seq
      - summary
    Report:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        worksheet:
          type: string
          format: uuid
          readOnly: true
        seq:
          type: integer
          readOnly: true
          description: The version of the worksheet that it shows.
        revision:
          type: string
          format: uuid
          readOnly: true
          nullable: true
          description: Null for a draft.
        format:
          type: string
          readOnly: true
        options:
          type: object
          additionalProperties: {}
          readOnly: true
          description: The choices that apply to its format.
        filename:
          type: string
          readOnly: true
          description: What a download is called.
        size:
          type: integer
          readOnly: true
          description: In bytes.
        pages:
          type: integer
          readOnly: true
          nullable: true
        url:
          type: string
          format: uri
          readOnly: true
          description: Takes the same credentials.
        created_by:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - created_by
      - filename
      - format
      - id
      - options
      - pages
      - revision
      - seq
      - size
      - url
      - worksheet
    ReportOrderRequest:
      type: object
      properties:
        format:
          enum:
          - pdf
          - xlsx
          - csv
          - pareto-svg
          - pareto-png
          type: string
          x-spec-enum-id: 78411b62da17251d
        revision:
          type: string
          format: uuid
          nullable: true
          description: By default, today's version.
        contents:
          enum:
          - full
          - summary
          type: string
          x-spec-enum-id: b5e48af0d776c502
          default: full
          description: For a PDF.
        layout:
          enum:
          - classic
          - aiag-vda
          type: string
          x-spec-enum-id: e09ddf1bf52f6be2
          default: classic
          description: For a PDF or xlsx.
        paper:
          enum:
          - a4
          - a3
          - letter
          type: string
          x-spec-enum-id: 48561baae8fd94d4
          default: a4
          description: For a PDF.
        by:
          enum:
          - cause
          - failure_mode
          - item
          - category
          type: string
          x-spec-enum-id: 6ee6327dfcbe8d79
          default: failure_mode
          description: For the Pareto chart.
        cutoff:
          type: number
          format: double
          maximum: 100
          minimum: 1
          default: 80.0
        stage:
          enum:
          - original
          - achieved
          - expected
          type: string
          x-spec-enum-id: 4c8d447254795658
          default: original
          description: For the Pareto chart.
      required:
      - format
    RestoreNote:
      type: object
      properties:
        code:
          enum:
          - signed
          - holds_signed
          - signature
          - parent
          - no_effects
          - changed_since
          - later_work
          - other_end
          - other_link
          - effects
          - other_scale
          - off_scale
          - scale_set
          - rounds
          - column
          - external_id
          - owner
          type: string
          x-spec-enum-id: 9f0db5310dacc2fd
        type:
          type: string
        id:
          type: string
          format: uuid
        label:
          type: string
        message:
          type: string
      required:
      - code
      - id
      - label
      - message
      - type
    RestoreOutcome:
      type: object
      properties:
        seq:
          type: integer
          description: The worksheet's last change.
        restored_in:
          type: integer
          nullable: true
          description: The change to undo. Null for a dry run, or if nothing had to
            change.
        dry_run:
          type: boolean
        fingerprint:
          type: string
        created:
          type: integer
        updated:
          type: integer
        deleted:
          type: integer
        differences:
          type: array
          items:
            $ref: '#/components/schemas/Difference'
          description: The first 1,000, in worksheet order.
        notes:
          type: array
          items:
            $ref: '#/components/schemas/RestoreNote'
          description: What does not come back as it stood, and why. The first 1,000.
        update:
          allOf:
          - $ref: '#/components/schemas/Update'
          nullable: true
      required:
      - created
      - deleted
      - differences
      - dry_run
      - fingerprint
      - notes
      - restored_in
      - seq
      - update
      - updated
    RestoreRequest:
      type: object
      properties:
        seq:
          type: integer
          minimum: 1
          nullable: true
          description: As it stood just after this change.
        revision:
          type: string
          format: uuid
          nullable: true
          description: As it was released.
        change:
          type: integer
          minimum: 2
          nullable: true
          description: Take back this one change, whoever made it.
        objects:
          type: array
          items:
            type: string
            format: uuid
          nullable: true
          description: 'Only these, each with all below it. Given alone: deleted objects,
            as they last stood.'
          maxItems: 10000
          minItems: 1
        dry_run:
          type: boolean
          default: false
          description: Report what would happen, and store nothing.
        fingerprint:
          type: string
          description: 'A dry run''s. If the outcome would now differ: 412.'
    Reversible:
      type: object
      properties:
        undo:
          type: array
          items:
            $ref: '#/components/schemas/ReversibleStep'
          description: The next one to undo comes last.
        redo:
          type: array
          items:
            $ref: '#/components/schemas/ReversibleStep'
      required:
      - redo
      - undo
    ReversibleStep:
      type: object
      properties:
        seq:
          type: integer
          description: Post this to take the step back, or to make it again.
        objects:
          type: array
          items:
            type: string
            format: uuid
          description: What it changed.
      required:
      - objects
      - seq
    Revision:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        worksheet:
          type: string
          format: uuid
        seq:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: The change that released it.
        name:
          type: string
          maxLength: 100
        summary:
          type: string
        hash:
          type: string
          description: SHA-256 of the content.
          maxLength: 64
        signature:
          type: string
          format: uuid
        released_by:
          type: string
        released_at:
          type: string
          format: date-time
        meaning:
          type: string
      required:
      - hash
      - id
      - meaning
      - name
      - released_at
      - released_by
      - seq
      - signature
      - summary
      - worksheet
    RevisionPoint:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        at:
          type: string
          format: date-time
        totals:
          allOf:
          - $ref: '#/components/schemas/RiskTotals'
          nullable: true
          description: 'Null until a worker has read it: ask again.'
      required:
      - at
      - id
      - name
      - totals
    Rewording:
      type: object
      properties:
        part:
          type: string
          description: item, function, failure_mode, effects, cause or controls.
        before:
          type: string
          description: On the ballot.
        after:
          type: string
      required:
      - after
      - before
      - part
    RiskHistory:
      type: object
      properties:
        seq:
          type: integer
        now:
          $ref: '#/components/schemas/RiskTotals'
        revisions:
          type: array
          items:
            $ref: '#/components/schemas/RevisionPoint'
        sign_offs:
          type: array
          items:
            $ref: '#/components/schemas/SignOffPoint'
      required:
      - now
      - revisions
      - seq
      - sign_offs
    RiskMatrix:
      type: object
      properties:
        before:
          type: array
          items:
            $ref: '#/components/schemas/MatrixCell'
        after:
          type: array
          items:
            $ref: '#/components/schemas/MatrixCell'
          description: As achieved.
        expected:
          type: array
          items:
            $ref: '#/components/schemas/MatrixCell'
      required:
      - after
      - before
      - expected
    RiskTotals:
      type: object
      properties:
        rows:
          type: integer
        rated:
          type: integer
        unrated:
          type: integer
        provisional:
          type: integer
          description: Rows whose revised ratings await sign-off, or are outdated.
        outdated:
          type: integer
          description: Rows with an outdated result or decision.
        original:
          $ref: '#/components/schemas/StageTotals'
        target:
          $ref: '#/components/schemas/StageTotals'
        expected:
          allOf:
          - $ref: '#/components/schemas/StageTotals'
          description: By the revised ratings, signed or not.
        achieved:
          allOf:
          - $ref: '#/components/schemas/StageTotals'
          description: By signed results that are not outdated.
      required:
      - achieved
      - expected
      - original
      - outdated
      - provisional
      - rated
      - rows
      - target
      - unrated
    RoleChange:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        project:
          type: string
          format: uuid
          nullable: true
        at:
          type: string
          format: date-time
          readOnly: true
        email:
          type: string
        name:
          type: string
          maxLength: 200
        before:
          enum:
          - viewer
          - editor
          - manager
          - user
          - administrator
          - deactivated
          - ''
          type: string
          x-spec-enum-id: 04597ae8e732a95a
          description: Blank on joining.
        after:
          enum:
          - viewer
          - editor
          - manager
          - user
          - administrator
          - deactivated
          - ''
          type: string
          x-spec-enum-id: 04597ae8e732a95a
          description: Blank on leaving.
        by_email:
          type: string
          description: Blank when done at the server.
          maxLength: 254
        by_name:
          type: string
          maxLength: 200
      required:
      - at
      - email
      - id
      - name
    RoundResults:
      type: object
      properties:
        revealed_at:
          type: string
          format: date-time
        participants:
          type: array
          items:
            $ref: '#/components/schemas/Participant'
        rows:
          type: array
          items:
            $ref: '#/components/schemas/RowResult'
          description: The widest disagreement first.
      required:
      - participants
      - revealed_at
      - rows
    RoundRow:
      type: object
      properties:
        id:
          type: string
          format: uuid
        item_path:
          type: array
          items:
            type: string
        function:
          type: string
        failure_mode:
          type: string
        effects:
          type: array
          items:
            type: string
        cause:
          type: string
          nullable: true
        prevention_controls:
          type: array
          items:
            type: string
        detection_controls:
          type: array
          items:
            type: string
        factors:
          type: array
          items:
            enum:
            - severity
            - occurrence
            - detection
            type: string
            x-spec-enum-id: bf0a08b0bcb1e16c
          description: What is asked of this row.
          maxItems: 3
          minItems: 1
        severity_group:
          type: string
          format: uuid
          description: Rows with the same effects share one severity vote.
      required:
      - cause
      - detection_controls
      - effects
      - factors
      - failure_mode
      - function
      - id
      - item_path
      - prevention_controls
      - severity_group
    Row:
      type: object
      description: One cause, or a failure mode, function or item with nothing below
        it yet.
      properties:
        id:
          type: string
          format: uuid
          description: That of its lowest object.
        item_path:
          type: array
          items:
            type: string
        function:
          type: string
          nullable: true
        failure_mode:
          type: string
          nullable: true
        effects:
          type: array
          items:
            type: string
        effects_without_cause:
          type: array
          items:
            type: string
          description: 'On a failure mode''s last row: its effects that are in no
            row.'
        cause:
          type: string
          nullable: true
        severity:
          type: integer
          nullable: true
        occurrence:
          type: integer
          nullable: true
        detection:
          type: integer
          nullable: true
        rpn:
          type: integer
          nullable: true
        action_priority:
          enum:
          - H
          - M
          - L
          - null
          type: string
          x-spec-enum-id: 7313d530f6a7a1fc
          nullable: true
        top_severity:
          type: boolean
        revised_severity:
          type: integer
          nullable: true
        revised_occurrence:
          type: integer
          nullable: true
        revised_detection:
          type: integer
          nullable: true
        revised_rpn:
          type: integer
          nullable: true
        revised_action_priority:
          enum:
          - H
          - M
          - L
          - null
          type: string
          x-spec-enum-id: 7313d530f6a7a1fc
          nullable: true
        revised_confirmed:
          type: boolean
          description: Every result in the revised RPN is signed off, and not outdated.
        target_action_priority:
          enum:
          - H
          - M
          - L
          - null
          type: string
          x-spec-enum-id: 7313d530f6a7a1fc
          nullable: true
        achieved_severity:
          type: integer
          nullable: true
        achieved_occurrence:
          type: integer
          nullable: true
        achieved_detection:
          type: integer
          nullable: true
        achieved_rpn:
          type: integer
          nullable: true
          description: From signed results that are not outdated.
        achieved_action_priority:
          enum:
          - H
          - M
          - L
          - null
          type: string
          x-spec-enum-id: 7313d530f6a7a1fc
          nullable: true
        result_outdated:
          type: boolean
        decision_outdated:
          type: boolean
        notices:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Notice'
          nullable: true
          description: By the action's id.
        severity_without_cause:
          type: integer
          nullable: true
          description: The highest among the failure mode's effects that no cause
            leads to.
        requirement:
          type: string
          nullable: true
        category:
          type: string
          nullable: true
        classification:
          type: string
          nullable: true
        remarks:
          type: string
          nullable: true
        controls:
          type: array
          items:
            $ref: '#/components/schemas/RowControl'
        actions:
          type: array
          items:
            $ref: '#/components/schemas/RowAction'
        item_id:
          type: string
          format: uuid
        function_id:
          type: string
          format: uuid
          nullable: true
        failure_mode_id:
          type: string
          format: uuid
          nullable: true
        cause_id:
          type: string
          format: uuid
          nullable: true
      required:
      - achieved_action_priority
      - achieved_detection
      - achieved_occurrence
      - achieved_rpn
      - achieved_severity
      - action_priority
      - actions
      - category
      - cause
      - cause_id
      - classification
      - controls
      - decision_outdated
      - detection
      - effects
      - effects_without_cause
      - failure_mode
      - failure_mode_id
      - function
      - function_id
      - id
      - item_id
      - item_path
      - notices
      - occurrence
      - remarks
      - requirement
      - result_outdated
      - revised_action_priority
      - revised_confirmed
      - revised_detection
      - revised_occurrence
      - revised_rpn
      - revised_severity
      - rpn
      - severity
      - severity_without_cause
      - target_action_priority
      - top_severity
    RowAction:
      type: object
      properties:
        id:
          type: string
          format: uuid
        text:
          type: string
        owner:
          type: string
          nullable: true
        owner_text:
          type: string
        due:
          type: string
          format: date
          nullable: true
        due_text:
          type: string
        status:
          enum:
          - open
          - in_progress
          - done
          - closed
          - not_implemented
          - no_action_needed
          type: string
          x-spec-enum-id: 873c9e57eebf8de7
        taken:
          type: string
      required:
      - due
      - due_text
      - id
      - owner
      - owner_text
      - status
      - taken
      - text
    RowControl:
      type: object
      properties:
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: ae24b3e270aa4001
        text:
          type: string
      required:
      - kind
      - text
    RowDigest:
      type: object
      properties:
        id:
          type: string
          format: uuid
        item:
          type: string
        failure_mode:
          type: string
        effect:
          type: string
          description: The most severe.
        cause:
          type: string
        severity:
          type: integer
          nullable: true
        occurrence:
          type: integer
          nullable: true
        detection:
          type: integer
          nullable: true
        rpn:
          type: integer
          nullable: true
        action_priority:
          type: string
          nullable: true
        top_severity:
          type: boolean
        target_rpn:
          type: integer
          nullable: true
        revised_rpn:
          type: integer
          nullable: true
        revised_confirmed:
          type: boolean
        achieved_rpn:
          type: integer
          nullable: true
        result_outdated:
          type: boolean
        decision_outdated:
          type: boolean
        has_cause:
          type: boolean
        actions:
          type: integer
          description: How many it has.
      required:
      - achieved_rpn
      - action_priority
      - actions
      - cause
      - decision_outdated
      - detection
      - effect
      - failure_mode
      - has_cause
      - id
      - item
      - occurrence
      - result_outdated
      - revised_confirmed
      - revised_rpn
      - rpn
      - severity
      - target_rpn
      - top_severity
    RowPage:
      type: object
      properties:
        seq:
          type: integer
          description: The change that these rows stand at.
        count:
          type: integer
          description: Of all pages.
        next:
          type: string
          nullable: true
        results:
          type: array
          items:
            $ref: '#/components/schemas/Row'
      required:
      - count
      - next
      - results
      - seq
    RowRatings:
      type: object
      properties:
        row:
          type: string
          format: uuid
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
      required:
      - row
    RowRatingsRequest:
      type: object
      properties:
        row:
          type: string
          format: uuid
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
      required:
      - row
    RowResult:
      type: object
      properties:
        id:
          type: string
          format: uuid
        item_path:
          type: array
          items:
            type: string
        function:
          type: string
        failure_mode:
          type: string
        effects:
          type: array
          items:
            type: string
        cause:
          type: string
          nullable: true
        prevention_controls:
          type: array
          items:
            type: string
        detection_controls:
          type: array
          items:
            type: string
        factors:
          type: array
          items:
            enum:
            - severity
            - occurrence
            - detection
            type: string
            x-spec-enum-id: bf0a08b0bcb1e16c
          description: What is asked of this row.
          maxItems: 3
          minItems: 1
        severity_group:
          type: string
          format: uuid
          description: Rows with the same effects share one severity vote.
        votes:
          type: array
          items:
            $ref: '#/components/schemas/Vote'
        severity:
          allOf:
          - $ref: '#/components/schemas/VoteSummary'
          nullable: true
        occurrence:
          allOf:
          - $ref: '#/components/schemas/VoteSummary'
          nullable: true
        detection:
          allOf:
          - $ref: '#/components/schemas/VoteSummary'
          nullable: true
        spread:
          type: integer
          nullable: true
          description: The widest of the factors' spreads.
        proposed_rpn:
          type: integer
          nullable: true
        agreed:
          allOf:
          - $ref: '#/components/schemas/Agreed'
          nullable: true
        agreed_severity:
          allOf:
          - $ref: '#/components/schemas/AgreedSeverity'
          nullable: true
          description: On this row, or one that shares it.
        current:
          allOf:
          - $ref: '#/components/schemas/CurrentRatings'
          nullable: true
          description: In the worksheet now; null if deleted.
      required:
      - agreed
      - agreed_severity
      - cause
      - current
      - detection
      - detection_controls
      - effects
      - factors
      - failure_mode
      - function
      - id
      - item_path
      - occurrence
      - prevention_controls
      - proposed_rpn
      - severity
      - severity_group
      - spread
      - votes
    SavedView:
      type: object
      properties:
        layout:
          enum:
          - classic
          - aiag_vda
          type: string
          x-spec-enum-id: c239d28aa1564352
          default: classic
        shown:
          type: object
          additionalProperties:
            type: boolean
          description: Columns shown or hidden, by key.
        widths:
          type: object
          additionalProperties:
            type: integer
            maximum: 1200
            minimum: 32
          description: Pixels by column key.
    SavedViewRequest:
      type: object
      properties:
        layout:
          enum:
          - classic
          - aiag_vda
          type: string
          x-spec-enum-id: c239d28aa1564352
          default: classic
        shown:
          type: object
          additionalProperties:
            type: boolean
          description: Columns shown or hidden, by key.
        widths:
          type: object
          additionalProperties:
            type: integer
            maximum: 1200
            minimum: 32
          description: Pixels by column key.
    ScaleSetChangesRequest:
      type: object
      description: What is left out stays as it is, or is fitted to new `points`.
        Levels cover 1 to `points`.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        points:
          type: integer
          maximum: 10
          minimum: 3
        top_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        severity:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
        occurrence:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
        detection:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
          nullable: true
    ScaleSetComparison:
      type: object
      properties:
        properties:
          type: array
          items:
            $ref: '#/components/schemas/PropertyChange'
        levels:
          type: array
          items:
            $ref: '#/components/schemas/LevelChange'
      required:
      - levels
      - properties
    ScaleSetCopyRequest:
      type: object
      description: What is left out stays as it is, or is fitted to new `points`.
        Levels cover 1 to `points`.
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        points:
          type: integer
          maximum: 10
          minimum: 3
        top_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        severity:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
        occurrence:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
        detection:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevelRequest'
          nullable: true
        project:
          type: string
          format: uuid
      required:
      - project
    ScaleSetLevel:
      type: object
      properties:
        low:
          type: integer
          maximum: 10
          minimum: 1
        high:
          type: integer
          maximum: 10
          minimum: 1
          description: 'Default: `low`.'
        label:
          type: string
          maxLength: 200
        criteria:
          type: string
          maxLength: 2000
        one_in:
          type: integer
          maximum: 1000000000000000
          minimum: 1
          format: int64
          nullable: true
          description: 'Occurrence only: about one failure in this many.'
      required:
      - label
      - low
    ScaleSetLevelRequest:
      type: object
      properties:
        low:
          type: integer
          maximum: 10
          minimum: 1
        high:
          type: integer
          maximum: 10
          minimum: 1
          description: 'Default: `low`.'
        label:
          type: string
          minLength: 1
          maxLength: 200
        criteria:
          type: string
          maxLength: 2000
        one_in:
          type: integer
          maximum: 1000000000000000
          minimum: 1
          format: int64
          nullable: true
          description: 'Occurrence only: about one failure in this many.'
      required:
      - label
      - low
    ScaleSetVersion:
      type: object
      description: One version of a set. It never changes.
      properties:
        name:
          type: string
          maxLength: 200
        points:
          type: integer
          maximum: 10
          minimum: 3
        top_severity:
          type: integer
          description: From this severity up, a row always needs a look.
        severity:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevel'
        occurrence:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevel'
        detection:
          type: array
          items:
            $ref: '#/components/schemas/ScaleSetLevel'
          nullable: true
        project:
          type: string
          format: uuid
          nullable: true
          description: Null when built in.
        id:
          type: string
          format: uuid
        family:
          type: string
          format: uuid
          description: The same for every version of one set.
        version:
          type: integer
        superseded:
          type: boolean
          description: There is a newer version.
        created_by:
          type: string
          nullable: true
        created_at:
          type: string
          format: date-time
      required:
      - created_at
      - created_by
      - detection
      - family
      - id
      - name
      - occurrence
      - points
      - project
      - severity
      - superseded
      - top_severity
      - version
    ScreeningEntry:
      type: object
      properties:
        item_id:
          type: string
          format: uuid
        item:
          type: string
        depth:
          type: integer
        screening_state:
          enum:
          - open
          - intolerable
          - tolerable
          - below_tolerable
          - outside
          type: string
          x-spec-enum-id: 1f22da5c15239483
        reason:
          type: string
        risk:
          $ref: '#/components/schemas/WorstRisk'
      required:
      - depth
      - item
      - item_id
      - reason
      - risk
      - screening_state
    ScreeningWalk:
      type: object
      properties:
        seq:
          type: integer
        next_item_id:
          type: string
          format: uuid
          nullable: true
          description: The item to ask about next.
        entries:
          type: array
          items:
            $ref: '#/components/schemas/ScreeningEntry'
      required:
      - entries
      - next_item_id
      - seq
    SearchHit:
      type: object
      properties:
        type:
          enum:
          - worksheet
          - item
          - function
          - failure_mode
          - effect
          - cause
          - control
          - action
          - comment
          type: string
          x-spec-enum-id: dd822c073deca542
        id:
          type: string
          format: uuid
        text:
          type: string
          description: Its text, then any other field that matched. A long text is
            cut to the match.
        item:
          type: string
          nullable: true
          description: The name of the item that it is in.
        failure_mode:
          type: string
          nullable: true
          description: The text of the failure mode that it is under.
        worksheet:
          type: string
          format: uuid
        worksheet_title:
          type: string
        archived:
          type: boolean
          description: The worksheet is archived.
        project:
          type: string
          format: uuid
        project_name:
          type: string
        url:
          type: string
          description: The path of its row in the editor.
      required:
      - archived
      - failure_mode
      - id
      - item
      - project
      - project_name
      - text
      - type
      - url
      - worksheet
      - worksheet_title
    SearchPage:
      type: object
      properties:
        next:
          type: string
          nullable: true
          description: The URL of the next page.
        results:
          type: array
          items:
            $ref: '#/components/schemas/SearchHit'
      required:
      - next
      - results
    SeveritySource:
      type: object
      properties:
        id:
          type: string
          format: uuid
        text:
          type: string
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        inherited:
          type: boolean
          description: It belongs to a failure mode further up the net.
        on_ballot:
          type: boolean
          description: An agreed severity changes no other effect.
      required:
      - id
      - inherited
      - on_ballot
      - severity
      - text
    SharedEffect:
      type: object
      properties:
        effect:
          type: string
        severity:
          type: integer
          nullable: true
        severities_differ:
          type: boolean
        failure_modes:
          type: array
          items:
            $ref: '#/components/schemas/SharingMode'
      required:
      - effect
      - failure_modes
      - severities_differ
      - severity
    SharedEffects:
      type: object
      properties:
        seq:
          type: integer
        entries:
          type: array
          items:
            $ref: '#/components/schemas/SharedEffect'
      required:
      - entries
      - seq
    SharingMode:
      type: object
      properties:
        failure_mode_id:
          type: string
          format: uuid
        failure_mode:
          type: string
        item_id:
          type: string
          format: uuid
        item:
          type: string
        severity:
          type: integer
          nullable: true
        inherited:
          type: boolean
          description: It has the effect through a failure link.
      required:
      - failure_mode
      - failure_mode_id
      - inherited
      - item
      - item_id
      - severity
    SheetChoicesRequest:
      type: object
      description: What is left out is found from the file.
      properties:
        sheet:
          type: string
          maxLength: 500
        header_row:
          type: integer
          maximum: 1048576
          minimum: 1
          description: As the spreadsheet numbers it.
        columns:
          type: object
          additionalProperties:
            enum:
            - item
            - part_number
            - function
            - requirement
            - failure_mode
            - category
            - classification
            - effect
            - local_effect
            - next_level_effect
            - end_effect
            - severity
            - further_severity
            - cause
            - mechanism
            - prevention_control
            - occurrence
            - detection_control
            - detection
            - ratings
            - rpn
            - action_priority
            - action
            - prevention_action
            - detection_action
            - owner
            - due
            - owner_and_due
            - status
            - taken
            - completed
            - target_severity
            - target_occurrence
            - target_detection
            - revised_severity
            - revised_occurrence
            - revised_detection
            - revised_ratings
            - revised_rpn
            - remarks
            - custom
            - ignore
            type: string
            x-spec-enum-id: 584f16c0a855d8ed
          description: 'Meanings by column letter, such as {"C": "cause"}. In a form,
            send it as JSON text.'
        points:
          type: integer
          maximum: 10
          minimum: 3
        has_detection:
          type: boolean
        scale_set:
          type: string
          format: uuid
        title:
          type: string
          minLength: 1
          maxLength: 500
        kind:
          enum:
          - design
          - process
          - system
          - machinery
          - operational
          - software
          type: string
          x-spec-enum-id: ba62b0f4e30c0dfc
    SignOffPoint:
      type: object
      properties:
        signature:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        signer_name:
          type: string
        cause_id:
          type: string
          format: uuid
        label:
          type: string
        rpn_before:
          type: integer
          nullable: true
        rpn_after:
          type: integer
          nullable: true
        removed_so_far:
          type: integer
          description: By this sign-off and all before it.
        outdated:
          type: boolean
          description: Then it has removed nothing, and `rpn_after` no longer holds.
        changed:
          type: boolean
          description: The row has changed since the action was last signed.
        confirmation:
          type: boolean
          description: It confirms a result that had been signed before.
      required:
      - at
      - cause_id
      - changed
      - confirmation
      - label
      - outdated
      - removed_so_far
      - rpn_after
      - rpn_before
      - signature
      - signer_name
    SignOffTogetherRequest:
      type: object
      properties:
        password:
          type: string
          minLength: 1
          description: Your password or, with single sign-on, a signing code from
            your Account page.
        comment:
          type: string
        actions:
          type: array
          items:
            $ref: '#/components/schemas/ReadActionRequest'
      required:
      - actions
      - password
    SignOneRequest:
      type: object
      properties:
        password:
          type: string
          minLength: 1
          description: Your password or, with single sign-on, a signing code from
            your Account page.
        comment:
          type: string
        severity_reason:
          type: string
          description: Needed where the result lowers today's severity and gives no
            reason. It replaces the reason of a severity that is outdated.
      required:
      - password
    Signature:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        worksheet:
          type: string
          format: uuid
        seq:
          type: integer
          maximum: 9223372036854775807
          minimum: 0
          format: int64
          description: The change that records it.
        subject_type:
          enum:
          - action
          - revision
          type: string
          x-spec-enum-id: f2a47794a515f8ac
        subject_id:
          type: string
          format: uuid
        signer_name:
          type: string
          maxLength: 200
        signed_at:
          type: string
          format: date-time
        meaning:
          type: string
          maxLength: 200
        comment:
          type: string
        self_signed:
          type: boolean
          description: The signer owned or completed the action.
        voiding:
          allOf:
          - $ref: '#/components/schemas/Voiding'
          nullable: true
        seen:
          type: object
          additionalProperties: {}
          description: What was signed.
        hash:
          type: string
          description: SHA-256 of the content.
          maxLength: 64
        content:
          type: string
          description: The JSON text that `hash` is taken over.
        changed_since:
          allOf:
          - $ref: '#/components/schemas/ChangedSinceSigning'
          nullable: true
          readOnly: true
          description: How the action's row differs today from what was signed. Null
            if it does not.
      required:
      - changed_since
      - content
      - hash
      - id
      - meaning
      - seen
      - seq
      - signed_at
      - signer_name
      - subject_id
      - subject_type
      - voiding
      - worksheet
    SignedActions:
      type: object
      properties:
        actions:
          type: array
          items:
            $ref: '#/components/schemas/Action'
      required:
      - actions
    StageTotals:
      type: object
      properties:
        total:
          type: integer
          description: The sum of the RPNs of the rated rows.
        highest:
          type: integer
          nullable: true
        top_severities:
          type: integer
          description: Rows with one, and modes with one that no cause leads to.
        priorities:
          allOf:
          - $ref: '#/components/schemas/PriorityCounts'
          nullable: true
          description: Null on a scale with no priority.
      required:
      - highest
      - priorities
      - top_severities
      - total
    State:
      type: object
      properties:
        seq:
          type: integer
        complete:
          type: boolean
        worksheet:
          $ref: '#/components/schemas/WorksheetRecord'
        scale_set:
          type: object
          additionalProperties: {}
        objects:
          $ref: '#/components/schemas/Objects'
        risk_fields:
          type: array
          items:
            type: string
        risks:
          type: object
          additionalProperties:
            type: array
            items: {}
          description: By the id of a row's cause or failure mode, its values in the
            order of `risk_fields`.
      required:
      - complete
      - objects
      - risk_fields
      - risks
      - scale_set
      - seq
      - worksheet
    Suggestion:
      type: object
      properties:
        text:
          type: string
        source:
          enum:
          - worksheet
          - library
          - prompt
          type: string
          x-spec-enum-id: 22a8be30c3e4486c
        item:
          type: string
          description: The item, or the library's part, that it was said of.
        failure_mode:
          type: string
          description: The failure mode that it was said of.
        hint:
          type: string
          description: The question that a prompt asks.
        worksheet:
          type: string
          format: uuid
          nullable: true
        worksheet_title:
          type: string
      required:
      - failure_mode
      - hint
      - item
      - source
      - text
      - worksheet
      - worksheet_title
    Suggestions:
      type: object
      properties:
        suggestions:
          type: array
          items:
            $ref: '#/components/schemas/Suggestion'
      required:
      - suggestions
    SyncActionRequest:
      type: object
      properties:
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        owner:
          type: string
          nullable: true
          minLength: 1
          description: A member's email.
        owner_text:
          type: string
          description: An owner who is not a member.
          maxLength: 500
        due:
          type: string
          format: date
          nullable: true
        due_text:
          type: string
          description: A due date that is not a date, such as Q3.
          maxLength: 500
        aim:
          enum:
          - prevent
          - detect
          - mitigate
          - ''
          type: string
          x-spec-enum-id: 7d0de990443326b1
        type:
          enum:
          - design_change
          - safety_feature
          - safety_device
          - warning_device
          - software
          - procedure
          - training
          - inspection
          - ''
          type: string
          x-spec-enum-id: 7329144ed1822fc1
        target_severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        target_detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        status:
          enum:
          - open
          - in_progress
          - done
          - closed
          - not_implemented
          - no_action_needed
          type: string
          x-spec-enum-id: 185c071ff420e05c
        external_id:
          type: string
          minLength: 1
          maxLength: 500
      required:
      - external_id
    SyncCauseRequest:
      type: object
      properties:
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        mechanism:
          type: string
          description: Yield, creep, fatigue and so on.
          maxLength: 500
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        remarks:
          type: string
          maxLength: 32767
        external_id:
          type: string
          minLength: 1
          maxLength: 500
        effects:
          type: array
          items:
            type: string
            minLength: 1
          nullable: true
          description: Null for all of the mode's effects, or the external ids of
            exactly those it leads to.
        controls:
          type: array
          items:
            $ref: '#/components/schemas/SyncControlRequest'
        actions:
          type: array
          items:
            $ref: '#/components/schemas/SyncActionRequest'
      required:
      - external_id
    SyncChange:
      type: object
      properties:
        type:
          enum:
          - item
          - function
          - failure_mode
          - effect
          - cause
          - control
          - action
          type: string
          x-spec-enum-id: b9b4261fc8613728
        id:
          type: string
          format: uuid
          nullable: true
          description: Null if it does not exist.
        external_id:
          type: string
        op:
          enum:
          - create
          - update
          - delete
          type: string
          x-spec-enum-id: 38d1045217b8291b
        fields:
          type: array
          items:
            type: string
          description: Of an update.
      required:
      - external_id
      - fields
      - id
      - op
      - type
    SyncConflict:
      type: object
      properties:
        type:
          enum:
          - item
          - function
          - failure_mode
          - effect
          - cause
          - control
          - action
          type: string
          x-spec-enum-id: b9b4261fc8613728
        id:
          type: string
          format: uuid
          nullable: true
          description: Null if it does not exist.
        external_id:
          type: string
        path:
          type: string
          nullable: true
          description: Where it is in the document.
        field:
          type: string
          nullable: true
          description: Null if one side deleted the object.
        changed_by:
          type: string
          nullable: true
        theirs:
          nullable: true
        yours:
          nullable: true
      required:
      - changed_by
      - external_id
      - field
      - id
      - path
      - theirs
      - type
      - yours
    SyncControlRequest:
      type: object
      properties:
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: 7b6b3054f095f67c
        text:
          type: string
          maxLength: 32767
        error_proofing:
          type: boolean
        external_id:
          type: string
          minLength: 1
          maxLength: 500
      required:
      - external_id
    SyncEffectRequest:
      type: object
      properties:
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        level:
          enum:
          - local
          - next_level
          - end
          - ''
          type: string
          x-spec-enum-id: 54899c3949496ee3
        external_id:
          type: string
          minLength: 1
          maxLength: 500
      required:
      - external_id
    SyncFailureModeRequest:
      type: object
      properties:
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        category:
          type: string
          description: Electrical, mechanical, user error and so on.
          maxLength: 500
        classification:
          type: string
          description: The team's symbol for a special characteristic.
          maxLength: 500
        mode_ratio:
          type: string
          description: 'α: the share of the item''s failures that are of this mode,
            from 0 to 1.'
          maxLength: 40
        effect_probability:
          type: string
          description: 'β: the chance that the mode has its effect, from 0 to 1.'
          maxLength: 40
        severity_category:
          enum:
          - I
          - II
          - III
          - IV
          - ''
          type: string
          x-spec-enum-id: 2579cadcfaf9c57f
        probability_level:
          enum:
          - A
          - B
          - C
          - D
          - E
          - ''
          type: string
          x-spec-enum-id: 680eff5dafc93d07
          description: Stands in where there is no failure rate.
        external_id:
          type: string
          minLength: 1
          maxLength: 500
        effects:
          type: array
          items:
            $ref: '#/components/schemas/SyncEffectRequest'
        causes:
          type: array
          items:
            $ref: '#/components/schemas/SyncCauseRequest'
      required:
      - external_id
    SyncFunctionRequest:
      type: object
      properties:
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        text:
          type: string
          maxLength: 32767
        requirement:
          type: string
          maxLength: 32767
        external_id:
          type: string
          minLength: 1
          maxLength: 500
        failure_modes:
          type: array
          items:
            $ref: '#/components/schemas/SyncFailureModeRequest'
      required:
      - external_id
    SyncItemRequest:
      type: object
      properties:
        custom:
          type: object
          additionalProperties:
            type: string
          description: Text by custom column key.
        name:
          type: string
          maxLength: 32767
        level:
          enum:
          - system
          - subsystem
          - assembly
          - subassembly
          - component
          - part
          - function
          - sub_function
          - process
          - step
          - work_element
          - ''
          type: string
          x-spec-enum-id: 90d3b1bc8737565c
        part_number:
          type: string
          maxLength: 500
        description:
          type: string
          maxLength: 32767
        outside_boundary:
          type: boolean
          description: It is only a neighbour in the block diagram.
        screening:
          enum:
          - intolerable
          - tolerable
          - ''
          type: string
          x-spec-enum-id: 305e969cc2b69200
          description: Blank until the team has asked.
        screening_reason:
          type: string
          maxLength: 32767
        maintenance_strategy:
          enum:
          - condition_based
          - periodic
          - run_to_failure
          - ''
          type: string
          x-spec-enum-id: 6b69aa771dba6fca
          description: Overrules the suggested strategy.
        maintenance_reason:
          type: string
          maxLength: 32767
        maintenance_task:
          type: string
          maxLength: 32767
        maintenance_interval:
          type: string
          maxLength: 500
        failure_rate:
          type: string
          description: λp, in `rate_unit`.
          maxLength: 40
        rate_unit:
          enum:
          - per_hour
          - per_million_hours
          - fit
          - per_year
          - per_cycle
          type: string
          x-spec-enum-id: 6e4b831671743862
        operating_time:
          type: string
          description: t, in hours, or in cycles for a rate per cycle.
          maxLength: 40
        external_id:
          type: string
          minLength: 1
          maxLength: 500
        children:
          type: array
          items:
            $ref: '#/components/schemas/SyncItemRequest'
        functions:
          type: array
          items:
            $ref: '#/components/schemas/SyncFunctionRequest'
      required:
      - external_id
    SyncKept:
      type: object
      properties:
        type:
          enum:
          - item
          - function
          - failure_mode
          - effect
          - cause
          - control
          - action
          type: string
          x-spec-enum-id: b9b4261fc8613728
        id:
          type: string
          format: uuid
          nullable: true
          description: Null if it does not exist.
        external_id:
          type: string
        reason:
          enum:
          - signed
          - decided
          - changed
          - in_use
          type: string
          x-spec-enum-id: d314228c2a3fb965
          description: '`signed`: It is signed off, or a signed action''s row rests
            on it. `decided`: The team has completed this action, or decided against
            it. `changed`: Someone has changed it since `base_seq`. `in_use`: Something
            that stays is below it, points at it, or takes its rating from it.'
      required:
      - external_id
      - id
      - reason
      - type
    SyncOutcome:
      type: object
      properties:
        seq:
          type: integer
          description: The worksheet's last change.
        next_base_seq:
          type: integer
          nullable: true
          description: Send it as `base_seq` next time.
        source:
          type: string
        dry_run:
          type: boolean
        created:
          type: integer
        updated:
          type: integer
        unchanged:
          type: integer
        deleted:
          type: integer
        conflicts:
          type: array
          items:
            $ref: '#/components/schemas/SyncConflict'
          description: What was left as others have it.
        kept:
          type: array
          items:
            $ref: '#/components/schemas/SyncKept'
          description: What `delete_absent` spared.
        changes:
          type: array
          items:
            $ref: '#/components/schemas/SyncChange'
      required:
      - changes
      - conflicts
      - created
      - deleted
      - dry_run
      - kept
      - next_base_seq
      - seq
      - source
      - unchanged
      - updated
    SyncRequest:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/SyncItemRequest'
        source:
          type: string
          minLength: 1
          description: The sending tool's name. By default, your email.
          maxLength: 500
        base_seq:
          type: integer
          minimum: 0
          nullable: true
          description: The last answer's `next_base_seq`. What others have changed
            since is not overwritten.
        dry_run:
          type: boolean
          default: false
          description: Report what would happen, and store nothing.
        delete_absent:
          type: boolean
          default: false
          description: Delete what this source made and this document lacks.
      required:
      - items
    Token:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 200
        read_only:
          type: boolean
        project:
          type: string
          format: uuid
          nullable: true
          description: The one project that it reaches.
        created_at:
          type: string
          format: date-time
          readOnly: true
        expires_at:
          type: string
          format: date-time
          nullable: true
      required:
      - created_at
      - id
      - name
    TokenRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        read_only:
          type: boolean
        project:
          type: string
          format: uuid
          nullable: true
          description: The one project that it reaches.
        expires_at:
          type: string
          format: date-time
          nullable: true
      required:
      - name
    Turnout:
      type: object
      properties:
        name:
          type: string
        discipline:
          enum:
          - design
          - process
          - operations
          - maintenance
          - supplier
          - customer
          - management
          - ''
          type: string
          x-spec-enum-id: 9f8d3b66d757a40e
        rows_done:
          type: integer
      required:
      - discipline
      - name
      - rows_done
    UndoOutcome:
      type: object
      properties:
        seq:
          type: integer
        undone_in:
          type: integer
          nullable: true
          description: Undo this change to redo.
        update:
          allOf:
          - $ref: '#/components/schemas/Update'
          nullable: true
      required:
      - seq
      - undone_in
      - update
    UndoRequest:
      type: object
      properties:
        seq:
          type: integer
          minimum: 1
          description: The change to take back.
        op_id:
          type: string
          description: Of your choice. An operation whose op_id was applied earlier
            is passed over.
          maxLength: 100
      required:
      - seq
    UnmanagedProject:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        name:
          type: string
          maxLength: 200
      required:
      - id
      - name
    Update:
      type: object
      properties:
        seq:
          type: integer
        changes:
          type: array
          items:
            $ref: '#/components/schemas/Change'
        risks:
          type: object
          additionalProperties:
            type: array
            items: {}
          description: By the id of a row's cause or failure mode, its values in the
            order of `risk_fields`.
        reload:
          type: boolean
          description: 'Too much has changed: read `state/` again.'
      required:
      - seq
    UsedLevelChange:
      type: object
      description: The ratings from `low` to `high` change meaning. Null stands for
        a set that has no such rating.
      properties:
        factor:
          enum:
          - severity
          - occurrence
          - detection
          type: string
          x-spec-enum-id: bf0a08b0bcb1e16c
        low:
          type: integer
        high:
          type: integer
        before:
          allOf:
          - $ref: '#/components/schemas/LevelMeaning'
          nullable: true
        after:
          allOf:
          - $ref: '#/components/schemas/LevelMeaning'
          nullable: true
        rows:
          allOf:
          - $ref: '#/components/schemas/AffectedList'
          description: Those with such a rating, target or result.
      required:
      - after
      - before
      - factor
      - high
      - low
      - rows
    User:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        email:
          type: string
          readOnly: true
        name:
          type: string
          readOnly: true
        invited_by:
          type: string
          readOnly: true
          nullable: true
        joined_at:
          type: string
          format: date-time
          readOnly: true
        last_login:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        version:
          type: integer
          readOnly: true
        is_admin:
          type: boolean
        is_active:
          type: boolean
        email_confirmed:
          type: boolean
      required:
      - email
      - id
      - invited_by
      - joined_at
      - last_login
      - name
      - version
    VerificationEntry:
      type: object
      properties:
        item:
          type: string
          description: Its name.
        item_id:
          type: string
          format: uuid
        item_path:
          type: array
          items:
            type: string
        requirement:
          type: string
        failure_mode:
          type: string
        classification:
          type: string
        cause:
          type: string
        control:
          type: string
          description: The control method, or the test.
        kind:
          enum:
          - prevention
          - detection
          - mode_detection
          type: string
          x-spec-enum-id: ae24b3e270aa4001
        function_id:
          type: string
          format: uuid
        failure_mode_id:
          type: string
          format: uuid
        cause_id:
          type: string
          format: uuid
        control_id:
          type: string
          format: uuid
        plan_id:
          type: string
          format: uuid
          nullable: true
          description: Null until one is posted to `plans/`.
        acceptance_criterion:
          type: string
          maxLength: 32767
        responsible:
          type: string
          description: Who runs the test.
          maxLength: 500
        date:
          type: string
          format: date
          nullable: true
        outcome:
          enum:
          - passed
          - failed
          - ''
          type: string
          x-spec-enum-id: 53d716db1fb41ab6
        result:
          type: string
          maxLength: 32767
      required:
      - acceptance_criterion
      - cause
      - cause_id
      - classification
      - control
      - control_id
      - date
      - failure_mode
      - failure_mode_id
      - function_id
      - item
      - item_id
      - item_path
      - kind
      - outcome
      - plan_id
      - requirement
      - responsible
      - result
    VerificationPlan:
      type: object
      properties:
        seq:
          type: integer
        entries:
          type: array
          items:
            $ref: '#/components/schemas/VerificationEntry'
      required:
      - entries
      - seq
    Voiding:
      type: object
      properties:
        user_name:
          type: string
          maxLength: 200
        at:
          type: string
          format: date-time
        reason:
          type: string
      required:
      - at
      - reason
      - user_name
    Vote:
      type: object
      properties:
        name:
          type: string
        email:
          type: string
        discipline:
          enum:
          - design
          - process
          - operations
          - maintenance
          - supplier
          - customer
          - management
          - ''
          type: string
          x-spec-enum-id: 9f8d3b66d757a40e
        severity:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        occurrence:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        detection:
          type: integer
          maximum: 10
          minimum: 1
          nullable: true
        rpn:
          type: integer
          nullable: true
          description: Factors not asked are the row's own.
      required:
      - detection
      - discipline
      - email
      - name
      - occurrence
      - rpn
      - severity
    VoteSummary:
      type: object
      properties:
        low:
          type: integer
        high:
          type: integer
        spread:
          type: integer
        median:
          type: number
          format: double
        proposed:
          type: integer
          description: The median, rounded up.
      required:
      - high
      - low
      - median
      - proposed
      - spread
    Waiver:
      type: object
      properties:
        reason:
          type: string
        name:
          type: string
          description: Who waived it.
        email:
          type: string
        at:
          type: string
          format: date-time
        message:
          type: string
          description: What the finding said then.
        extent:
          type: object
          additionalProperties:
            type: integer
            minimum: 0
          description: How bad it was then.
        scale_set:
          type: string
          format: uuid
        scales:
          type: object
          additionalProperties:
            type: string
          description: By factor, a hash of its levels then.
      required:
      - at
      - email
      - extent
      - message
      - name
      - reason
      - scale_set
    Webhook:
      type: object
      properties:
        id:
          type: string
          format: uuid
          readOnly: true
        project:
          type: string
          format: uuid
          readOnly: true
        url:
          type: string
          maxLength: 2000
        events:
          type: array
          items:
            enum:
            - worksheet.changed
            - action.created
            - action.updated
            - action.completed
            - action.signed_off
            - action.reopened
            - action.deleted
            type: string
            x-spec-enum-id: 33115dfa832f57f1
          description: All by default.
          minItems: 1
        active:
          type: boolean
          description: While it is off, no events are recorded or sent.
        version:
          type: integer
          readOnly: true
        created_by:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
      required:
      - created_at
      - created_by
      - id
      - project
      - url
      - version
    WebhookRequest:
      type: object
      properties:
        url:
          type: string
          minLength: 1
          maxLength: 2000
        events:
          type: array
          items:
            enum:
            - worksheet.changed
            - action.created
            - action.updated
            - action.completed
            - action.signed_off
            - action.reopened
            - action.deleted
            type: string
            x-spec-enum-id: 33115dfa832f57f1
          description: All by default.
          minItems: 1
        active:
          type: boolean
          description: While it is off, no events are recorded or sent.
      required:
      - url
    Worksheet:
      type: object
      properties:
        seq:
          type: integer
          description: The number of its last change.
        changed_at:
          type: string
          format: date-time
        id:
          type: string
          format: uuid
        project:
          type: string
          format: uuid
        title:
          type: string
          maxLength: 500
        kind:
          enum:
          - design
          - process
          - system
          - machinery
          - operational
          - software
          type: string
          x-spec-enum-id: ba62b0f4e30c0dfc
        scale_set:
          type: string
          format: uuid
        number:
          type: string
          description: The FMEA number.
          maxLength: 500
        subject:
          type: string
          description: The item or process under study.
          maxLength: 500
        programme:
          type: string
          description: The model year or programme.
          maxLength: 500
        responsibility:
          type: string
          maxLength: 500
        core_team:
          type: string
          maxLength: 32767
        prepared_by:
          type: string
          maxLength: 500
        reviewed_by:
          type: string
          maxLength: 500
        key_date:
          type: string
          format: date
          nullable: true
        original_date:
          type: string
          format: date
          nullable: true
        revision:
          type: string
          maxLength: 500
        revision_date:
          type: string
          format: date
          nullable: true
        scope:
          type: string
          description: Scope and assumptions.
          maxLength: 32767
        notes:
          type: string
          description: Anything else that the header says.
          maxLength: 32767
        rpn_threshold:
          type: integer
          nullable: true
        breakdown:
          enum:
          - hardware
          - function
          - process
          - ''
          type: string
          x-spec-enum-id: 416a030e2cdc329b
          description: 'Blank: as suits the kind.'
        has_criticality:
          type: boolean
          description: Shows the MIL-STD-1629A criticality analysis.
        condition_based_from:
          type: integer
          description: Per cent of the highest possible RPN.
        periodic_from:
          type: integer
          description: Per cent of the highest possible RPN.
        copied_from:
          nullable: true
          description: What it is a copy of, as named then.
        custom_columns:
          type: array
          items:
            $ref: '#/components/schemas/CustomColumn'
        external_id:
          type: string
          description: What another tool calls this worksheet.
          maxLength: 500
        archived:
          type: boolean
          description: An archived worksheet is read-only.
      required:
      - archived
      - breakdown
      - changed_at
      - condition_based_from
      - copied_from
      - core_team
      - custom_columns
      - external_id
      - has_criticality
      - id
      - key_date
      - kind
      - notes
      - number
      - original_date
      - periodic_from
      - prepared_by
      - programme
      - project
      - responsibility
      - reviewed_by
      - revision
      - revision_date
      - rpn_threshold
      - scale_set
      - scope
      - seq
      - subject
      - title
    WorksheetCopyRequest:
      type: object
      properties:
        ratings:
          type: boolean
          default: true
          description: Those on matching scales.
        actions:
          type: boolean
          default: true
          description: As open actions, without their results.
        attachments:
          type: boolean
          default: true
        project:
          type: string
          format: uuid
          description: 'Default: the source''s.'
        title:
          type: string
          minLength: 1
          maxLength: 500
        scale_set:
          type: string
          format: uuid
          nullable: true
          description: 'Default: the source''s, which is added to the project if it
            lacks it.'
    WorksheetOverview:
      type: object
      properties:
        worksheet:
          type: string
          format: uuid
        title:
          type: string
        number:
          type: string
        rows:
          type: integer
        unrated:
          type: integer
        top_severities:
          type: integer
        high_priorities:
          type: integer
          nullable: true
          description: Null on a scale with no priority.
        high_priorities_after_actions:
          type: integer
          nullable: true
          description: As achieved.
        high_priorities_expected:
          type: integer
          nullable: true
        outdated:
          type: integer
          description: Rows with an outdated result or decision.
        open_actions:
          type: integer
        overdue_actions:
          type: integer
        unsigned_actions:
          type: integer
      required:
      - high_priorities
      - high_priorities_after_actions
      - high_priorities_expected
      - number
      - open_actions
      - outdated
      - overdue_actions
      - rows
      - title
      - top_severities
      - unrated
      - unsigned_actions
      - worksheet
    WorksheetRecord:
      type: object
      properties:
        id:
          type: string
          format: uuid
        project:
          type: string
          format: uuid
        title:
          type: string
          maxLength: 500
        kind:
          enum:
          - design
          - process
          - system
          - machinery
          - operational
          - software
          type: string
          x-spec-enum-id: ba62b0f4e30c0dfc
        scale_set:
          type: string
          format: uuid
        number:
          type: string
          description: The FMEA number.
          maxLength: 500
        subject:
          type: string
          description: The item or process under study.
          maxLength: 500
        programme:
          type: string
          description: The model year or programme.
          maxLength: 500
        responsibility:
          type: string
          maxLength: 500
        core_team:
          type: string
          maxLength: 32767
        prepared_by:
          type: string
          maxLength: 500
        reviewed_by:
          type: string
          maxLength: 500
        key_date:
          type: string
          format: date
          nullable: true
        original_date:
          type: string
          format: date
          nullable: true
        revision:
          type: string
          maxLength: 500
        revision_date:
          type: string
          format: date
          nullable: true
        scope:
          type: string
          description: Scope and assumptions.
          maxLength: 32767
        notes:
          type: string
          description: Anything else that the header says.
          maxLength: 32767
        rpn_threshold:
          type: integer
          nullable: true
        breakdown:
          enum:
          - hardware
          - function
          - process
          - ''
          type: string
          x-spec-enum-id: 416a030e2cdc329b
          description: 'Blank: as suits the kind.'
        has_criticality:
          type: boolean
          description: Shows the MIL-STD-1629A criticality analysis.
        condition_based_from:
          type: integer
          description: Per cent of the highest possible RPN.
        periodic_from:
          type: integer
          description: Per cent of the highest possible RPN.
        copied_from:
          nullable: true
          description: What it is a copy of, as named then.
        custom_columns:
          type: array
          items:
            $ref: '#/components/schemas/CustomColumn'
        external_id:
          type: string
          description: What another tool calls this worksheet.
          maxLength: 500
        archived:
          type: boolean
          description: An archived worksheet is read-only.
      required:
      - archived
      - breakdown
      - condition_based_from
      - copied_from
      - core_team
      - custom_columns
      - external_id
      - has_criticality
      - id
      - key_date
      - kind
      - notes
      - number
      - original_date
      - periodic_from
      - prepared_by
      - programme
      - project
      - responsibility
      - reviewed_by
      - revision
      - revision_date
      - rpn_threshold
      - scale_set
      - scope
      - subject
      - title
    WorksheetRequest:
      type: object
      properties:
        id:
          type: string
          format: uuid
          description: You may choose it.
        project:
          type: string
          format: uuid
        title:
          type: string
          minLength: 1
          maxLength: 500
        kind:
          enum:
          - design
          - process
          - system
          - machinery
          - operational
          - software
          type: string
          x-spec-enum-id: ba62b0f4e30c0dfc
        scale_set:
          type: string
          format: uuid
        number:
          type: string
          description: The FMEA number.
          maxLength: 500
        subject:
          type: string
          description: The item or process under study.
          maxLength: 500
        programme:
          type: string
          description: The model year or programme.
          maxLength: 500
        responsibility:
          type: string
          maxLength: 500
        core_team:
          type: string
          maxLength: 32767
        prepared_by:
          type: string
          maxLength: 500
        reviewed_by:
          type: string
          maxLength: 500
        key_date:
          type: string
          format: date
          nullable: true
        original_date:
          type: string
          format: date
          nullable: true
        revision:
          type: string
          maxLength: 500
        revision_date:
          type: string
          format: date
          nullable: true
        scope:
          type: string
          description: Scope and assumptions.
          maxLength: 32767
        notes:
          type: string
          description: Anything else that the header says.
          maxLength: 32767
        rpn_threshold:
          type: integer
          nullable: true
        breakdown:
          enum:
          - hardware
          - function
          - process
          - ''
          type: string
          x-spec-enum-id: 416a030e2cdc329b
          description: 'Blank: as suits the kind.'
        has_criticality:
          type: boolean
          description: Shows the MIL-STD-1629A criticality analysis.
        condition_based_from:
          type: integer
          description: Per cent of the highest possible RPN.
        periodic_from:
          type: integer
          description: Per cent of the highest possible RPN.
        custom_columns:
          type: array
          items:
            $ref: '#/components/schemas/CustomColumnRequest'
        external_id:
          type: string
          description: What another tool calls this worksheet.
          maxLength: 500
        archived:
          type: boolean
          description: An archived worksheet is read-only.
      required:
      - project
      - title
    WorstRisk:
      type: object
      description: The highest of each, which need not come from one row.
      properties:
        rows:
          type: integer
          description: How many rows with a failure mode it covers.
        severity:
          type: integer
          nullable: true
        top_severity:
          type: boolean
        rpn:
          type: integer
          nullable: true
        action_priority:
          type: string
          nullable: true
          description: H, M or L.
        over_threshold:
          type: boolean
          description: At or above the worksheet's RPN threshold.
      required:
      - action_priority
      - over_threshold
      - rows
      - rpn
      - severity
      - top_severity
    FieldError:
      type: object
      properties:
        field:
          type: string
          description: The path to the bad value.
        message:
          type: string
      required:
      - field
      - message
    Problem:
      type: object
      description: An RFC 9457 problem document. Some codes add members, such as `conflicts`.
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        code:
          type: string
          description: 'For programs: invalid, not_found, conflict, locked and so
            on.'
        detail:
          type: string
          description: For people.
        errors:
          type: array
          items:
            $ref: '#/components/schemas/FieldError'
      required:
      - type
      - title
      - status
      - code
      - detail
      - errors
  securitySchemes:
    cookieAuth:
      type: apiKey
      in: cookie
      name: sessionid
    token:
      type: http
      scheme: bearer
  responses:
    NotModified:
      description: The answer is still the same.
    Invalid:
      description: A value is wrong. `errors` names each field.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Unauthorised:
      description: No credentials, or a token that is unknown, expired or revoked.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Forbidden:
      description: Your role is too low, or the token does not allow this.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    NotFound:
      description: There is no such object, or you are not a member of its project.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Conflict:
      description: It clashes with someone else's change, a signature or the object's
        status.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Stale:
      description: The object has changed since you read it. Nothing was changed.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    TooLarge:
      description: The body is past the limit.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    WrongMediaType:
      description: The route does not take this Content-Type.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    KeyReused:
      description: The Idempotency-Key was used for another request.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    TooOften:
      description: Wait for the seconds in Retry-After, then try again.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        Retry-After:
          schema:
            type: integer
  parameters:
    If-None-Match:
      name: If-None-Match
      in: header
      description: An earlier answer's ETag. If the answer is still the same, it is
        304 with no body.
      schema:
        type: string
    If-Match:
      name: If-Match
      in: header
      description: The ETag that you read. If the object has changed since, the answer
        is 412.
      schema:
        type: string
    Idempotency-Key:
      name: Idempotency-Key
      in: header
      description: Up to 255 characters of your choice. A retry with the same key
        replays the answer.
      schema:
        type: string
