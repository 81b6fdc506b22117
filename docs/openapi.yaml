# Generated from the server's routes; see developing/checks.md.
openapi: 3.1.0
info:
  title: Lokaltreu
  version: "1"
  description: |
    Routes, fields and error codes stay as they are in later releases; new ones may be added.
    An optional field may be absent or null. Times are RFC 3339 in UTC.
    api.md explains callers, idempotency, limits and the WebSocket at /v1/live (schemas LiveHello and LiveEvent).
paths:
  /.well-known/jwks.json:
    get:
      summary: The public keys that verify access tokens
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KeySet"
        default:
          $ref: "#/components/responses/Problem"
  /health/live:
    get:
      summary: Whether the process answers
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        default:
          $ref: "#/components/responses/Problem"
  /health/ready:
    get:
      summary: "Whether the server reaches its database, has disk space and runs its jobs"
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/email:
    put:
      summary: Change the e-mail address
      description: "Called by: account."
      security:
      - account: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EmailChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Account"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/login:
    post:
      summary: Sign in
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Credentials"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/logout:
    post:
      summary: End the session of a refresh token
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RefreshToken"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/me:
    get:
      summary: The signed-in account and its tenants
      description: "Called by: account."
      security:
      - account: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Account"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/me/erase:
    post:
      summary: "Erase the account, and with it every tenant that it owns"
      description: "Called by: account."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AccountErasure"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/me/export:
    post:
      summary: All that is stored about the account
      description: "Called by: account."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccountData"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password:
    put:
      summary: "Change the password, end all sessions and start a new one"
      description: "Called by: account."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password-check:
    post:
      summary: "Check the signed-in account's password, as to unlock an app"
      description: "Called by: account."
      security:
      - account: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordCheck"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password-reset:
    post:
      summary: "Mail a one-time link for a new password, if the address has an account"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ForgottenPassword"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password-reset/confirm:
    post:
      summary: Set a new password by the mailed link
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordReset"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/password-reset/local:
    post:
      summary: Set a new password by the data folder's token and the emergency sheet
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LocalPasswordReset"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/plan:
    get:
      summary: The tenant's plan and this month's use of it
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanUse"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Change the plan, at once"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlanChoice"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanUse"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/refresh:
    post:
      summary: Swap a refresh token for new tokens
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RefreshToken"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          $ref: "#/components/responses/Problem"
  /v1/admins/register:
    post:
      summary: Create an account and its first tenant
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SetupToken"
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Registration"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Session"
        default:
          $ref: "#/components/responses/Problem"
  /v1/alerts:
    get:
      summary: "The tenant's alerts, newest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AlertQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AlertPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/alerts/attention:
    get:
      summary: What needs the owner's attention
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Attention"
        default:
          $ref: "#/components/responses/Problem"
  /v1/alerts/confirm-clock:
    post:
      summary: "Say that the server's clock is right, so that old data is deleted again"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/alerts/read:
    post:
      summary: Mark an alert and all before it as read
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AlertsRead"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/apple-wallet/v1/devices/{device}/registrations/{passType}:
    get:
      summary: Apple Wallet asks which of its passes have changed; 204 if none has
      description: "Called by: anyone."
      security: []
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: passType
        in: path
        required: true
        schema:
          type: string
      - name: passesUpdatedSince
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PassesSince/properties/passesUpdatedSince"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChangedPasses"
        "204":
          description: Nothing new
        default:
          $ref: "#/components/responses/Problem"
  /v1/apple-wallet/v1/devices/{device}/registrations/{passType}/{serial}:
    delete:
      summary: Apple Wallet no longer holds a pass
      description: "Called by: anyone."
      security: []
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: passType
        in: path
        required: true
        schema:
          type: string
      - name: serial
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Apple Wallet asks to be told of a pass's changes; 200 if it has before
      description: "Called by: anyone."
      security: []
      parameters:
      - name: device
        in: path
        required: true
        schema:
          type: string
      - name: passType
        in: path
        required: true
        schema:
          type: string
      - name: serial
        in: path
        required: true
        schema:
          type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PushToken"
      responses:
        "201":
          description: Done
        "200":
          description: Nothing new
        default:
          $ref: "#/components/responses/Problem"
  /v1/apple-wallet/v1/log:
    post:
      summary: Apple Wallet reports what it could not use
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeviceLog"
      responses:
        "200":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/apple-wallet/v1/passes/{passType}/{serial}:
    get:
      summary: Apple Wallet fetches a pass; 304 if it is as of If-Modified-Since
      description: "Called by: anyone."
      security: []
      parameters:
      - name: passType
        in: path
        required: true
        schema:
          type: string
      - name: serial
        in: path
        required: true
        schema:
          type: string
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        "304":
          description: Nothing new
        default:
          $ref: "#/components/responses/Problem"
  /v1/arrivals:
    post:
      summary: Ask the new server for a ticket
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ArrivalRequest"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ArrivalTicket"
        default:
          $ref: "#/components/responses/Problem"
  /v1/arrivals/cancel:
    post:
      summary: Delete what a ticket has brought to the new server
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ArrivalCancellation"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/arrivals/file:
    post:
      summary: "Give that file to the new server, where the tenant stays closed"
      description: "Called by: arrival."
      security:
      - arrival: []
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MoveTotals"
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit:
    get:
      summary: "The audit log, newest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: action
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/action"
      - name: actorType
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/actorType"
      - name: actorId
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/actorId"
      - name: refused
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/refused"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/to"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AuditFilter/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditEntryPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit/exports:
    get:
      summary: "The stored exports, newest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditExportPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Seal the log and make a signed export of it
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditExport"
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit/exports/{id}:
    get:
      summary: "An export's file, for lokaltreu verify-audit"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit/schedule:
    get:
      summary: How often the log is exported by itself
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExportSchedule"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Set how often the log is exported by itself
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExportSchedule"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExportSchedule"
        default:
          $ref: "#/components/responses/Problem"
  /v1/audit/seal:
    get:
      summary: Check the stored log against its seals
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SealReport"
        default:
          $ref: "#/components/responses/Problem"
  /v1/backup:
    get:
      summary: "The last good backup, and what is wrong"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupStatus"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Choose the folder, and start a backup into it"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BackupFolder"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/backup/emergency-sheet:
    get:
      summary: Whether the emergency sheet has yet to be confirmed
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SheetStatus"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "The passphrase and the steps of a restore, as PDF"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SheetRequest"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/backup/emergency-sheet/confirmation:
    post:
      summary: "Type a part of the sheet back, after which the PC alone resets no password"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SheetConfirmation"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/backup/emergency-sheet/passphrase:
    post:
      summary: "The passphrase alone, to be copied by hand"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SheetRequest"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SheetPassphrase"
        default:
          $ref: "#/components/responses/Problem"
  /v1/backup/runs:
    post:
      summary: Start a backup now
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FolderProof"
      responses:
        "202":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BackupStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/campaigns:
    get:
      summary: "The tenant's campaigns, of which one is active"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/campaigns/{id}:
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CampaignChangePatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Campaign"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Change the terms, at no customer's cost"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CampaignChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Campaign"
        default:
          $ref: "#/components/responses/Problem"
  /v1/campaigns/{id}/preview:
    post:
      summary: "What new terms would do to the cards, without doing it"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CampaignChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignImpact"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards:
    get:
      summary: The cards whose cookies this browser holds
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/blanks:
    post:
      summary: Make codes that become cards with their first stamp; a device gets one at a time
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewBlanks"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PrintableCardPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/current:
    delete:
      summary: "Erase this browser's card, in every browser that holds it"
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
    get:
      summary: This browser's card; renews its cookie
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Card"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/current/activity:
    get:
      summary: "The stamps and redemptions of this browser's card, newest first"
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ActivityPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/current/export:
    get:
      summary: All that is stored about this browser's card
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardData"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/current/passes:
    get:
      summary: The Wallets that this card can go into
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WalletPassPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Make the card's pass unless it has one; its card code then redeems too
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Shop"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewPass"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WalletPass"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/current/picture:
    post:
      summary: "Note that the holder has saved the card's code as a picture, which from now on redeems too"
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Card"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/current/renew:
    post:
      summary: "Give the card a new code, and end all its other cookies, recovery codes and card codes"
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Card"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/erase:
    post:
      summary: Erase the card with this recovery code
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RecoveryCode"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/export:
    post:
      summary: All that is stored about the card with this recovery code
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RecoveryCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardData"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/hand-over:
    post:
      summary: Make a one-time code that puts a card on a phone; by its number only for the owner
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardReference"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HandOverCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/hand-overs:
    get:
      summary: The hand-overs of the last 30 days at which another browser held the card
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HandOverPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/hand-overs/{id}/reverse:
    post:
      summary: "Take the card off the phone that it was handed to, and end its card codes"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/look-up:
    post:
      summary: "The state of a card, by its code or number"
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardReference"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardSummary"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/manifest:
    get:
      summary: The web app manifest whose icon opens this card
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardManifest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/move:
    post:
      summary: Codes that carry this browser's cards to the present address
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardMove"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/recover:
    post:
      summary: "Bring a card to this browser, merging it with the one that is there"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardRecovery"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Recovered"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/recover/preview:
    post:
      summary: "What recovering would do in this browser, without doing it"
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RecoveryCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecoveryPreview"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/recovery-code:
    post:
      summary: Make a code that opens the card in any browser; earlier ones keep working
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Shop"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecoveryCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/renew:
    post:
      summary: "Give a lost card a new code for printing, and end all its cookies and other codes"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardReference"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PrintableCard"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cards/sheets:
    post:
      summary: "Paper cards for these codes, as a PDF with ten on a sheet"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardsToPrint"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/bank-rows:
    get:
      summary: "The rows that wait for a decision, the oldest first, each with a proposal"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BankRowPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/bank-rows/{id}/decision:
    post:
      summary: Say what a row is
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BankDecision"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/bank-rows/{id}/recorded:
    get:
      summary: "What is recorded with the row's amount and has no row yet: the 50 that are nearest in time"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RecordedEntryPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/bank-statements:
    post:
      summary: "Load CAMT, MT940 or CSV files, or a ZIP of them. It books nothing. The part named columns may hold BankColumns"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      - name: dryRun
        in: query
        description: "Changes nothing, and needs no Idempotency-Key"
        schema:
          type: boolean
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
              - file
              properties:
                file:
                  type: array
                  items:
                    contentMediaType: application/octet-stream
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StatementResult"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/charges:
    post:
      summary: Book a fine or a drink for one player or many
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewCharge"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Posting"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/corrections:
    post:
      summary: "Adjust a player's balance, or pay out credit"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewCorrection"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Posting"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/dues:
    get:
      summary: "All dues, archived ones too, the latest first"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DuePage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "Set a due, which books its shares"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDue"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueShares"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/dues/{id}:
    get:
      summary: "A due, and who has paid it"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueShares"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DueChangePatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueShares"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Rename or archive a due, which forgives nothing"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DueChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueShares"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/dues/{id}/shares:
    put:
      summary: "Exempt a player, which reverses their share, or book one for them"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ShareChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DueShares"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/entries:
    get:
      summary: "The entries, the latest day first; with a player, that one's statement"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EntryQuery/properties/cursor"
      - name: playerId
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EntryQuery/properties/playerId"
      - name: kind
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EntryQuery/properties/kind"
      - name: place
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EntryQuery/properties/place"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EntryQuery/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EntryQuery/properties/to"
      - name: search
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EntryQuery/properties/search"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BookEntryPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/entries/{id}/reversal:
    post:
      summary: "Reverse one entry, or both halves of a transfer or a move"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewReversal"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Posting"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/figures:
    get:
      summary: Sums by month and by reason
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/SeasonQuery/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/SeasonQuery/properties/to"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SeasonFigures"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/imports:
    get:
      summary: "The imports that changed something, the latest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PastImportPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "Import Cashbox exports, a balanceUp database or a list of players, all or nothing. The part named choices may hold ImportChoices"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      - name: dryRun
        in: query
        description: "Changes nothing, and needs no Idempotency-Key"
        schema:
          type: boolean
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required:
              - file
              properties:
                file:
                  type: array
                  items:
                    contentMediaType: application/octet-stream
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportResult"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/imports/{id}/reversal:
    post:
      summary: "Reverse the latest import that still counts, as a whole"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PastImport"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/invitation:
    get:
      summary: The team that an invite code leads to
      description: "Called by: anyone."
      security: []
      parameters:
      - name: code
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/TeamCode/properties/code"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Look"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/join:
    post:
      summary: "Join a team, with a new account or the password of one. With an Idempotency-Key, a retry gets the first answer"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewTeammate"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Joined"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/me/player:
    put:
      summary: "Say which player one is, once"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlayerChoice"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Player"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/members:
    get:
      summary: "The team's members, by name"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TeammatePage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/memberships:
    post:
      summary: Join a team with the signed-in account
      description: "Called by: account."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewMembership"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Look"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/payments:
    post:
      summary: Record a payment; a member's may have to wait for an admin
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewPayment"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Posting"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/pending-payments:
    get:
      summary: "The payments that wait, the oldest first"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PendingPaymentPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/pending-payments/{id}:
    delete:
      summary: "Reject a payment as an admin, or withdraw one that one has recorded"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/pending-payments/{id}/confirmation:
    post:
      summary: Let a payment count
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Posting"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/players:
    get:
      summary: "All players, inactive ones too"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: byBalance
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PlayerQuery/properties/byBalance"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayerPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Add a player
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlayerDetails"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Player"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/players/{id}:
    delete:
      summary: Delete a player who has no entries
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
    get:
      summary: "A player's open items, and how to pay them"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlayerAccount"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlayerDetailsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Player"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change a player
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlayerDetails"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Player"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/players/{id}/anonymisation:
    post:
      summary: "Remove all that names a player, for good; the entries stay"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Player"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/players/{id}/photo:
    delete:
      summary: "Remove the photo, as an admin or that player"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Player"
        default:
          $ref: "#/components/responses/Problem"
    get:
      summary: A player's photo as JPEG
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Set the photo from a PNG, JPEG, GIF, WebP or SVG of up to 25 MB, as an admin or that player"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Player"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/players/{id}/statement:
    get:
      summary: A player's statement as a file
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      - name: format
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/SeasonFile/properties/format"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/SeasonFile/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/SeasonFile/properties/to"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/postings/{id}/reversal:
    post:
      summary: "Reverse all that one action booked; a member may, of their own, for five minutes"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewReversal"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Posting"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/prices:
    get:
      summary: "The fine catalogue and the drink list, by name"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PricePage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Add a fine or a drink
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PriceDetails"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Price"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/prices/{id}:
    delete:
      summary: Take it off its list; its entries stay
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PriceDetailsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Price"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change it from today on
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PriceDetails"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Price"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/reminders:
    get:
      summary: "Who owes money, and how each can be reminded"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DebtorPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Remind debtors; answers with those who were reminded
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewReminders"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DebtorPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/report:
    get:
      summary: The season's report as a file
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: format
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/SeasonFile/properties/format"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/SeasonFile/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/SeasonFile/properties/to"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/seasons:
    get:
      summary: "The closed seasons, the latest first"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClosedSeasonPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "Close the open season, which locks its days"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SeasonToClose"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClosedSeason"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/seasons/{id}/reopening:
    post:
      summary: Make the latest closed season part of the open one again
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/summary:
    get:
      summary: Cash in hand and money owed
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CashSummary"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/team:
    get:
      summary: The team as the caller sees it
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TeamSettingsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change the team's settings
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TeamSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/team-entries:
    post:
      summary: "Book income, an expense, an opening balance, or a move between tin and bank"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewTeamEntry"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Posting"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/team/archive:
    put:
      summary: "Make the team read-only, or open it again"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Archiving"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/team/invite-code:
    delete:
      summary: Switch the invite code off
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "Replace the invite code, or switch it on again"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        default:
          $ref: "#/components/responses/Problem"
  /v1/cashbox/team/set-up:
    put:
      summary: Note where the set-up goes on
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SetUpProgress"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Team"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/blocks/{id}:
    delete:
      summary: Stop blocking a guest
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Friends"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Block a guest: that ends a friendship, and hides their messages"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Friends"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/blocks/{id}/messages:
    get:
      summary: "The latest messages that a blocked guest has sent to the caller's chats, so that they can be reported"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MessagePage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/bookings:
    get:
      summary: "The requests, the newest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BookingPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Ask to book the birthday's group package
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewBooking"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Booking"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/bookings/{id}/answer:
    post:
      summary: Confirm or decline a request
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BookingAnswer"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Booking"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/chats:
    get:
      summary: "The guest's chats, the latest first"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChatPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "Open the one chat with a friend, or a new named group"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewChat"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Chat"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/chats/{id}:
    get:
      summary: One chat
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Chat"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/chats/{id}/leave:
    post:
      summary: Leave a group
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/chats/{id}/messages:
    get:
      summary: A chat's messages
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/MessageQuery/properties/cursor"
      - name: after
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/MessageQuery/properties/after"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MessagePage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Send a text or a picture
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewMessage"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sent"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/chats/{id}/participants:
    post:
      summary: "Bring a friend into a group, who reads what is written from now on"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewParticipant"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Chat"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/chats/{id}/seen:
    put:
      summary: "Note what the guest has seen, which starts the time of fleeting messages"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Seen"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Chat"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/check-ins:
    post:
      summary: "Admit a guest, or say why not"
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CheckIn"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Verdict"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/check-outs:
    post:
      summary: Check a guest out; nothing happens to one who is outside
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CheckOut"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/cloakroom/copy:
    get:
      summary: What a cloakroom needs without the server
      description: "Called by: cloakroom."
      security:
      - device: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CloakroomCopy"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/cloakroom/guests:
    get:
      summary: "Up to 20 guests who are inside, by name"
      description: "Called by: admin, cloakroom."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: search
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/NameQuery/properties/search"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PersonPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/cloakroom/hand-outs:
    post:
      summary: "Hand out the item of a ticket, once"
      description: "Called by: admin, cloakroom."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Ticket"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CloakroomItem"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/cloakroom/items:
    get:
      summary: "Search the items, or list what is left"
      description: "Called by: admin, cloakroom."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ItemQuery/properties/cursor"
      - name: search
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ItemQuery/properties/search"
      - name: state
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ItemQuery/properties/state"
      - name: earlier
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ItemQuery/properties/earlier"
      - name: guestId
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ItemQuery/properties/guestId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CloakroomItemPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Take an item in
      description: "Called by: admin, cloakroom."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewItem"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CloakroomItem"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/cloakroom/items/{id}/hand-out:
    post:
      summary: "Hand out an item without its ticket, once"
      description: "Called by: admin, cloakroom."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CloakroomItem"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/cloakroom/items/{id}/loss:
    post:
      summary: Mark an item as lost
      description: "Called by: admin, cloakroom."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CloakroomItem"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/cloakroom/offline-actions:
    post:
      summary: Report what the cloakroom did without the server
      description: "Called by: cloakroom."
      security:
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CloakroomAction"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/conflicts/{id}:
    delete:
      summary: Take a conflict off the list
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/desk:
    get:
      summary: "How many are active on each number, and what can be a prize"
      description: "Called by: admin, dj."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Desk"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/door:
    get:
      summary: "The head count, and the minors to look for"
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoorState"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/door/copy:
    get:
      summary: What a door needs without the server
      description: "Called by: door."
      security:
      - device: []
      parameters:
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/DoorCopyQuery/properties/cursor"
      - name: guests
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/DoorCopyQuery/properties/guests"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoorCopy"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/door/offline-actions:
    post:
      summary: Report what the door did without the server
      description: "Called by: door."
      security:
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DoorAction"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/draws:
    post:
      summary: "Draw winners from the active adults, and show them to those inside"
      description: "Called by: admin, dj."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDraw"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Show"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/entrance-code:
    get:
      summary: The changing code with which guests check in alone
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EntranceCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/figures:
    get:
      summary: One night's figures
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: night
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/NightQuery/properties/night"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NightFigures"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/figures/export:
    get:
      summary: One night's figures as an Excel workbook
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: night
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/NightQuery/properties/night"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/floor:
    get:
      summary: "The head count and the birthdays, for the DJ"
      description: "Called by: admin, dj."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Floor"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/friends:
    get:
      summary: "Friends, requests both ways, and who is blocked"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Friends"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "Ask the holder of a friend code; if they have asked first, both are friends"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/FriendCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Friends"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/friends/{id}:
    delete:
      summary: "Decline or withdraw a request, or end a friendship"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Friends"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Accept a guest's request
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Friends"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/group:
    get:
      summary: "The club's group, and the proposals that concern it"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClubGroup"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/group/leave:
    post:
      summary: "Leave the group; the others' ID checks stop counting here, and this club's there"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClubGroup"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/group/proposals:
    post:
      summary: Propose that another club join this one's group
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewProposal"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClubGroup"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/group/proposals/{id}:
    put:
      summary: "Agree to a proposal, or end it"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProposalAnswer"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClubGroup"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests:
    get:
      summary: The club's guests
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/GuestQuery/properties/cursor"
      - name: search
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/GuestQuery/properties/search"
      - name: only
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/GuestQuery/properties/only"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFilePage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: "Join a club. With an Idempotency-Key, a retry gets the first answer"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewGuest"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Joined"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}:
    get:
      summary: One guest
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/announcement:
    post:
      summary: "Announce the birthday of a guest who agreed, as a message to all"
      description: "Called by: admin, dj."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Show"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/bar:
    delete:
      summary: Let a barred guest in again
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Bar a guest, who is checked out"
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewBar"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/fast-lane:
    post:
      summary: "Grant the birthday's fast lane, once a year"
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/phone:
    put:
      summary: Record a number that rang in the guest's hand
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PhoneNumber"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/photo:
    get:
      summary: "A guest's photo as JPEG, for that guest, the door and admins"
      description: "Called by: member, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/trust:
    put:
      summary: "Trust a guest, or stop doing so"
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TrustChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/undo:
    post:
      summary: "Take back one's own check-in or check-out of a guest, within 15 minutes"
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ScanUndo"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/verification:
    put:
      summary: "Record that an ID was seen, and its date of birth"
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Verification"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GuestFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/guests/{id}/visits:
    get:
      summary: A guest's latest visits
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VisitPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me:
    get:
      summary: "The signed-in guest, with the pass"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/birthday/drink:
    post:
      summary: "Order the free drink, once a year"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DrinkClaim"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Order"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/chat-picture:
    put:
      summary: "Prepare a PNG, JPEG, GIF, WebP or SVG of up to 25 MB for sending within an hour; it replaces the one before"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Draft"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/check-in:
    post:
      summary: Check in with the code at the entrance
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SelfCheckIn"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Verdict"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/check-out:
    post:
      summary: Check out; nothing happens to a guest who is outside
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/cloakroom:
    get:
      summary: "The guest's items that are still there or lost, and tonight's others"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CloakroomItemPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/date-of-birth:
    put:
      summary: "Give the date of birth, once"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DateOfBirth"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/orders:
    get:
      summary: "The guest's orders, the newest first"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrderPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/orders/{id}/cancellation:
    post:
      summary: "Cancel one's own order, while nobody has taken it"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Order"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/phone:
    post:
      summary: Send six digits to a mobile number
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PhoneNumber"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/phone/confirmation:
    post:
      summary: Confirm the number with its six digits
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PhoneCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/photo:
    delete:
      summary: Remove the photo
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Set the photo from a PNG, JPEG, GIF, WebP or SVG of up to 25 MB"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/preferences:
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PreferencesPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Choose the language and what the birthday may bring
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Preferences"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Guest"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/me/sharing:
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SharingPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Friends"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Choose what friends see
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Sharing"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Friends"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/menu:
    get:
      summary: "The products, with what the guest may not order and why"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Menu"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/messages/{id}:
    delete:
      summary: Delete one's own message for everyone
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/messages/{id}/picture:
    get:
      summary: A message's picture as JPEG
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/messages/{id}/report:
    post:
      summary: "Give the club's admins a copy of a message, also of a fleeting one"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewReport"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/nights:
    get:
      summary: "The nights in which anything happened, the latest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NightSummaryPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/orders:
    get:
      summary: "The queue, or the orders that are done"
      description: "Called by: admin, bar, waiter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/OrderQuery/properties/cursor"
      - name: done
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/OrderQuery/properties/done"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrderPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Order
      description: "Called by: member, waiter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewOrder"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Order"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/orders/{id}/steps:
    post:
      summary: Take an order to its next status
      description: "Called by: admin, bar, waiter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OrderStep"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Order"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/orders/{id}/undo:
    post:
      summary: Make an order ready again that was marked as served within the last 15 minutes
      description: "Called by: admin, bar, waiter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Order"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/party:
    get:
      summary: "Tonight's numbers, the guest's pick and their prizes"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Party"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Pick a number, and be active for 30 minutes"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Pick"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Party"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/prizes/redemptions:
    post:
      summary: "Hand out the prize of a code, once"
      description: "Called by: admin, bar."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PrizeCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RedeemedPrize"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/products:
    get:
      summary: "All products, by category and name"
      description: "Called by: admin, bar, waiter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProductPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Add a product
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProductDetails"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Product"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/products/{id}:
    delete:
      summary: Delete a product; its orders stay
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProductDetailsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Product"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change a product
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProductDetails"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Product"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/products/{id}/availability:
    put:
      summary: "Mark a product as sold out, or as back"
      description: "Called by: admin, bar."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Availability"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Product"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/products/{id}/picture:
    delete:
      summary: Remove the picture
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Product"
        default:
          $ref: "#/components/responses/Problem"
    get:
      summary: A product's picture as JPEG
      description: "Called by: member, bar, waiter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Set the picture from a PNG, JPEG, GIF, WebP or SVG of up to 25 MB"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Product"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/reports:
    get:
      summary: "The reported messages, the newest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportedMessagePage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/reports/{id}:
    delete:
      summary: "Close a report, which deletes the copy"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/reports/{id}/picture:
    get:
      summary: A reported message's picture as JPEG
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/settings:
    get:
      summary: The club's settings
      description: "Called by: admin, door, bar, waiter, cloakroom, dj."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClubSettings"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClubSettingsChangePatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClubSettings"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change some of the settings
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClubSettingsChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClubSettings"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/show:
    get:
      summary: The show as the caller may see it; the DJ and admins see it whoever it is for
      description: "Called by: member, dj."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Show"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change the show
      description: "Called by: admin, dj."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Cue"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Show"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/show/level:
    put:
      summary: "Pass on the music's level, up to five times a second, while the effect follows it"
      description: "Called by: admin, dj."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Loudness"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/venues:
    get:
      summary: The club with this short name
      description: "Called by: anyone."
      security: []
      parameters:
      - name: shortName
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/VenueQuery/properties/shortName"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Venue"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/venues/{id}:
    get:
      summary: A club's public description
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Venue"
        default:
          $ref: "#/components/responses/Problem"
  /v1/club/walk-ins:
    post:
      summary: Count people without an account in or out
      description: "Called by: admin, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/WalkIns"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoorState"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/appeals:
    get:
      summary: Appeals that wait for a decision
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SanctionPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/applications:
    get:
      summary: "Others' applications, for reviewers"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ApplicationQuery/properties/cursor"
      - name: status
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ApplicationQuery/properties/status"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Apply for verification
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewApplication"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Application"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/applications/{id}/answer:
    post:
      summary: "Answer a reviewer's question, which reopens the application"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Statement"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Application"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/applications/{id}/recommendation:
    post:
      summary: Agree or decline to recommend the applicant
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Consent"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/applications/{id}/review:
    post:
      summary: "Approve, reject, ask or take a note"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Review"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Application"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/attempts:
    get:
      summary: The log of attempts to join
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AttemptQuery/properties/cursor"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AttemptQuery/properties/from"
      - name: until
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AttemptQuery/properties/until"
      - name: address
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AttemptQuery/properties/address"
      - name: all
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/AttemptQuery/properties/all"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttemptPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/blocks:
    post:
      summary: Keep an address from joining for a time
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewBlock"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Suspects"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/blocks/{id}:
    delete:
      summary: Lift a block or a lock
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/bulk-reviews:
    post:
      summary: Approve or reject several applications
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BulkReview"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BulkOutcome"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/campaign-codes:
    get:
      summary: "The campaign codes with their uses, newest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignCodePage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Make a campaign code
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewCampaignCode"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/campaign-codes/{id}:
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CampaignLimitsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignCode"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change a campaign code's end and its number of uses
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CampaignLimits"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/campaign-codes/{id}/deactivate:
    post:
      summary: End a campaign code
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CampaignCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/check:
    post:
      summary: Check a code; a wrong one costs a try
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CodeCheck"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CodeVerdict"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/entrances/{id}:
    get:
      summary: What the join form of a tenant needs
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Entrance"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/flags:
    post:
      summary: Flag an e-mail address
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewFlag"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Suspects"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/flags/{id}:
    delete:
      summary: Remove a flag
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/invites:
    get:
      summary: "Everyone's invites, for those who manage them"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InviteQuery/properties/cursor"
      - name: state
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InviteQuery/properties/state"
      - name: madeBy
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InviteQuery/properties/madeBy"
      - name: search
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InviteQuery/properties/search"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvitePage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Make an invite for a credit
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewInvite"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Invite"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/invites/{id}:
    delete:
      summary: "Delete an open invite and refund its credit, as its maker or one who manages invites"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/invites/{id}/validity:
    put:
      summary: Let an open invite last longer or shorter
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Validity"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Invite"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/join:
    post:
      summary: "Join with a code. With an Idempotency-Key, a retry gets the first answer"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/SessionCookie"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Joining"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Joined"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/me:
    get:
      summary: "The member's rank, credits, checklist and application"
      description: "Called by: member, suspended member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Standing"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/me/appeal:
    post:
      summary: "Appeal against the suspension, once"
      description: "Called by: suspended member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Statement"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sanction"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/me/credits:
    get:
      summary: "The member's own ledger, newest first"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreditEntryPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/me/invites:
    get:
      summary: "The member's own invites, newest first"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InviteQuery/properties/cursor"
      - name: state
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InviteQuery/properties/state"
      - name: madeBy
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InviteQuery/properties/madeBy"
      - name: search
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/InviteQuery/properties/search"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InvitePage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members:
    get:
      summary: The member list
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/MemberQuery/properties/cursor"
      - name: search
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/MemberQuery/properties/search"
      - name: rank
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/MemberQuery/properties/rank"
      - name: suspended
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/MemberQuery/properties/suspended"
      - name: unconfirmed
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/MemberQuery/properties/unconfirmed"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CommunityMemberPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}:
    get:
      summary: "One member, for moderators"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/branch:
    get:
      summary: The size of a member's branch
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Branch"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/close-branch:
    post:
      summary: "End the open invites of a member and all below, without a refund; answers how many"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Branch"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/confirm-email:
    post:
      summary: "Confirm a member's address for this tenant, where it has no mail"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/credits:
    get:
      summary: "A member's ledger, newest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreditEntryPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Give or take credits
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CreditAdjustment"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/lift:
    post:
      summary: Lift a suspension
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Lifting"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/notes:
    post:
      summary: "Add a note to another member's file, for moderators"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Statement"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/rank:
    put:
      summary: Change another member's rank
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RankChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/reject-appeal:
    post:
      summary: Reject the appeal against a suspension
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Statement"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/suspend:
    post:
      summary: "Suspend a member of a lower rank, and end their open invites"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewSuspension"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/members/{id}/warn:
    post:
      summary: Warn a member of a lower rank
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Statement"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/seasons:
    get:
      summary: "The seasons' bonuses, newest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SeasonPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Grant bonus credits to a rank for a season
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewSeason"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Season"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/settings:
    get:
      summary: The rules and which rank may do what
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CommunitySettings"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change rules or permissions
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SettingsChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CommunitySettings"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/settings/changes:
    get:
      summary: "Who changed which setting when, newest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SettingChangedPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/statistics:
    get:
      summary: The community in figures
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CommunityStatistics"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/suspects:
    get:
      summary: "Addresses and e-mails that stand out, blocks and flags"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Suspects"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/tree:
    get:
      summary: "One level of the invite tree, oldest first"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/TreeQuery/properties/cursor"
      - name: parentId
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/TreeQuery/properties/parentId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TreeNodePage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/warnings/{id}/appeal:
    post:
      summary: "Appeal against one's own warning, once"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Statement"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Sanction"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/warnings/{id}/lift:
    post:
      summary: Lift a warning
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Lifting"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/community/warnings/{id}/reject-appeal:
    post:
      summary: Reject the appeal against a warning
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Statement"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberFile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/departures:
    post:
      summary: "Hold the tenant still for a move, in place of any earlier one"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DepartureRequest"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Departure"
        default:
          $ref: "#/components/responses/Problem"
  /v1/departures/preview:
    get:
      summary: What a move would take along
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MovePreview"
        default:
          $ref: "#/components/responses/Problem"
  /v1/departures/{id}/cancel:
    post:
      summary: "Open the tenant again on the old server, unless that has let go"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/departures/{id}/file:
    get:
      summary: "The tenant as a file, encrypted with the ticket"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/departures/{id}/lease:
    post:
      summary: Hold it still for another 40 seconds
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/departures/{id}/release:
    post:
      summary: "Let go of the tenant, if the new server's totals are equal"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MoveTotals"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MovedTo"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices:
    get:
      summary: "The tenant's devices, oldest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DevicePage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/app-counters:
    post:
      summary: Register the key with which the owner's app works while it is locked
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewAppCounter"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/current:
    get:
      summary: The calling device and its tenant
      description: "Called by: device."
      security:
      - device: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceProfile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/register/confirm:
    post:
      summary: Use up a link and register the key that signs this request
      description: "Called by: new device."
      security:
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinkToken"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/register/preview:
    post:
      summary: "What a link would pair, without using it up"
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LinkToken"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceProfile"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/registration-links:
    post:
      summary: Make a link that pairs one device within 15 minutes
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewDeviceLink"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceLink"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/{id}:
    delete:
      summary: Delete a device's key for good
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Rename a device, or name its branch"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DeviceName"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Device"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/{id}/block:
    post:
      summary: Lock a device and void its open codes
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/{id}/erase:
    post:
      summary: "Delete a device, and erase its name and its link to past stamps"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/{id}/export:
    post:
      summary: "All that is stored about a device, also a deleted one"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceData"
        default:
          $ref: "#/components/responses/Problem"
  /v1/devices/{id}/unblock:
    post:
      summary: Unlock a device
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/documents:
    get:
      summary: A German data protection document as PDF
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: kind
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/DocumentQuery/properties/kind"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/events:
    get:
      summary: Coming or past events
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EventQuery/properties/cursor"
      - name: past
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/EventQuery/properties/past"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EventPage"
        default:
          $ref: "#/components/responses/Problem"
    post:
      summary: Create an event
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EventDetails"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Event"
        default:
          $ref: "#/components/responses/Problem"
  /v1/events/{id}:
    delete:
      summary: "Cancel an event, and tell those who were coming"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EventDetailsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Event"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Change an event, as its organizer or an admin"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EventDetails"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Event"
        default:
          $ref: "#/components/responses/Problem"
  /v1/events/{id}/attendance:
    put:
      summary: Say whether one is coming
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Attendance"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Event"
        default:
          $ref: "#/components/responses/Problem"
  /v1/events/{id}/attendees:
    get:
      summary: "Who is coming, for its organizer or an admin"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/PageQuery/properties/cursor"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PersonPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/mail:
    delete:
      summary: Forget the tenant's mail server
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailStatus"
        default:
          $ref: "#/components/responses/Problem"
    get:
      summary: "The mail settings, and whether mail goes out"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailStatus"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Set the tenant's mail server
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MailSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/mail/availability:
    get:
      summary: Whether this server can mail a link for a forgotten password
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailAvailability"
        default:
          $ref: "#/components/responses/Problem"
  /v1/mail/test:
    post:
      summary: Queue a test message to the owner; the status then shows lastSentAt or a failure
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "202":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MailStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/members/confirm-email:
    post:
      summary: Confirm an address by the mailed link
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/EmailConfirmation"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EmailConfirmed"
        default:
          $ref: "#/components/responses/Problem"
  /v1/members/me:
    get:
      summary: The signed-in account in the current tenant
      description: "Called by: member, suspended member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Member"
        default:
          $ref: "#/components/responses/Problem"
  /v1/members/me/confirmation:
    post:
      summary: Mail a link that confirms the address
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/members/me/leave:
    post:
      summary: Leave the tenant and erase what it stores; the account stays
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/members/me/profile:
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProfilePatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Member"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Change the profile
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Profile"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Member"
        default:
          $ref: "#/components/responses/Problem"
  /v1/members/{id}:
    delete:
      summary: "Take a member out of the tenant, with all that it stores about them"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/members/{id}/admin:
    put:
      summary: "Make a member an admin, or an ordinary member again"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AdminChoice"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/members/{id}/ownership:
    post:
      summary: "Make a member the owner of the whole tenant, and oneself an admin"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/moves/complete:
    post:
      summary: Open the tenant on the new server
      description: "Called by: anyone."
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MoveCompletion"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/notices:
    get:
      summary: "The member's notices, newest first"
      description: "Called by: member, suspended member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/NoticeQuery/properties/cursor"
      - name: language
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/NoticeQuery/properties/language"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticePage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/notices/read:
    put:
      summary: Mark notices as read
      description: "Called by: member, suspended member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NoticesRead"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/offer:
    get:
      summary: "The offer, which starts empty and switched off"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OfferSettings"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OfferSettingsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OfferSettings"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Replace the offer; an active one needs a title
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OfferSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OfferSettings"
        default:
          $ref: "#/components/responses/Problem"
  /v1/passes/card.pkpass:
    get:
      summary: "An Apple pass, by the link that its card has got"
      description: "Called by: anyone."
      security: []
      parameters:
      - name: serial
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/PassLink/properties/serial"
      - name: until
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/PassLink/properties/until"
      - name: key
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/PassLink/properties/key"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/plans:
    get:
      summary: The plans that this server offers
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlanPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/push/key:
    get:
      summary: The key to subscribe with
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PushKey"
        default:
          $ref: "#/components/responses/Problem"
  /v1/push/subscription:
    put:
      summary: "Send notices to this browser, until the account signs out there"
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PushSubscription"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/push/unsubscribe:
    post:
      summary: Stop sending them
      description: "Called by: member, suspended member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PushEndpoint"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach:
    get:
      summary: "How phones reach the server, and whether that works"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reach"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Choose how phones reach the server
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReachChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Reach"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach/address-change:
    delete:
      summary: Note that the owner has seen the PC's new address
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach/arrivals:
    post:
      summary: Report from a phone that it has opened a test stamp; may be repeated
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TestStampCode"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Look"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach/tests:
    post:
      summary: "Make a test stamp, good for ten minutes"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TestStamp"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reach/tests/{id}:
    get:
      summary: Whether a test stamp has arrived
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TestStamp"
        default:
          $ref: "#/components/responses/Problem"
  /v1/referrals/link:
    get:
      summary: This card's lasting link for friends
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Shop"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReferralLink"
        default:
          $ref: "#/components/responses/Problem"
  /v1/referrals/settings:
    get:
      summary: Whether referrals are on
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReferralSettings"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Switch referrals on or off
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReferralSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReferralSettings"
        default:
          $ref: "#/components/responses/Problem"
  /v1/referrals/visit:
    post:
      summary: "Count a friend's visit, and keep the code in a cookie until the first stamp"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReferralVisit"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Look"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/cards:
    get:
      summary: How many cards and open rewards there are now
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardTotals"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/devices:
    get:
      summary: "What each device did in the last 30 days, and whether it stands out"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DeviceActivityPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/export:
    post:
      summary: The figures as a file for German Excel
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReportExport"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/range:
    get:
      summary: "The figures of a range of days, by branch and beside the range before"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: from
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/DayRange/properties/from"
      - name: to
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/DayRange/properties/to"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RangeReport"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/referrals:
    get:
      summary: "Link visits, qualified referrals and bonus stamps by period"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: period
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/period"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/to"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReferralRowPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/reports/stamps:
    get:
      summary: "Stamps, rewards and cards by period, oldest first, with empty periods as zero"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: period
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/period"
      - name: from
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/from"
      - name: to
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ReportQuery/properties/to"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReportRowPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/restraints:
    get:
      summary: "What still holds for people who have left, newest first"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/RestraintQuery/properties/cursor"
      - name: email
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/RestraintQuery/properties/email"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RestraintPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/restraints/{id}:
    delete:
      summary: "Lift a restraint, and forget it"
      description: "Called by: admin."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/rewards/redeem:
    post:
      summary: "Spend a reward, by its one-time code or by the card that is shown"
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Redemption"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Redeemed"
        default:
          $ref: "#/components/responses/Problem"
  /v1/rewards/tokens:
    post:
      summary: Make a one-time code for the card's oldest reward
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/Shop"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RewardCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/rewards/{id}/tokens:
    post:
      summary: Make a one-time code for this one of the card's rewards
      description: "Called by: card."
      security:
      - card: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/Shop"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RewardCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/server:
    get:
      summary: "The server's version, address and state of set-up"
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerInfo"
        default:
          $ref: "#/components/responses/Problem"
  /v1/server/addresses:
    get:
      summary: Where an app can look for this server
      description: "Called by: owner, device."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerAddresses"
        default:
          $ref: "#/components/responses/Problem"
  /v1/server/name:
    get:
      summary: The name that outlives the server's address in the shop's network; a page at any address may ask
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LastingName"
        default:
          $ref: "#/components/responses/Problem"
  /v1/service:
    get:
      summary: "Who runs this server, and its plans"
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Service"
        default:
          $ref: "#/components/responses/Problem"
  /v1/service/processing-agreement:
    get:
      summary: The operator's German processing agreement as PDF
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/activity:
    get:
      summary: "The stamps and redemptions of the shop, a device or a card, newest first"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: deviceId
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ActivityFilter/properties/deviceId"
      - name: cursor
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ActivityFilter/properties/cursor"
      - name: cardNumber
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/ActivityFilter/properties/cardNumber"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ActivityPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/activity/{id}/take-back:
    post:
      summary: "Take back stamps, a redemption or an expiry, once"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/activity/{id}/take-back-part:
    post:
      summary: Take back some of a booking's stamps
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StampCount"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/carry-over:
    post:
      summary: Put the stamps of an old paper card on a card
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CarriedStamps"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardSummary"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/claim:
    post:
      summary: "Use up a stamp code for this browser's card, or for a new one"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/Claim"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Claimed"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/design:
    get:
      summary: "The rules, details and photo of the shop's cards"
      description: "Called by: owner, counter, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardDesign"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/design/details:
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardDetailsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardDesign"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Replace the symbol, opening hours, phone, booking link and break"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CardDetails"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardDesign"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/design/photo:
    delete:
      summary: Remove the card's photo
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardDesign"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Set the card's photo from a PNG, JPEG, GIF, WebP or SVG of up to 25 MB"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CardDesign"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/give:
    post:
      summary: Stamp a card by its code or number
      description: "Called by: owner, counter, locked device."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GivenStamps"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampedCard"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/refused:
    get:
      summary: "Stamps that waited for the server, were refused, and await the owner's word"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RefusedStampsPage"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/refused/{id}/book:
    post:
      summary: Put refused stamps on their card after all
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/refused/{id}/discard:
    post:
      summary: Take refused stamps off the list
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "204":
          description: Done
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/settings:
    get:
      summary: How many stamps a device may give with one code
      description: "Called by: owner, counter, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampSettings"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Set how many stamps a device may give with one code
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/StampSettings"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampSettings"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/sign:
    get:
      summary: "The counter sign as PDF, whose QR opens a card without stamping"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      - name: size
        in: query
        required: false
        schema:
          $ref: "#/components/schemas/SignQuery/properties/size"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/sign/preview:
    get:
      summary: The counter sign as a small PNG
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/tokens:
    post:
      summary: Make a one-time stamp code
      description: "Called by: owner, counter, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/Expand"
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewStampCode"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampCode"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/tokens/{id}:
    get:
      summary: Whether the stamp code with this jti has been claimed
      description: "Called by: owner, counter, door."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StampCodeStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/stamps/undo:
    post:
      summary: "Undo the caller's last stamp or redemption, once and within two minutes"
      description: "Called by: owner, counter."
      security:
      - account: []
      - device: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Undone"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants:
    post:
      summary: "Add a tenant that the account owns. An owner always may, and anyone else where registration is open"
      description: "Called by: account."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/IdempotencyKey"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewTenant"
      responses:
        "201":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current:
    get:
      summary: The current tenant
      description: "Called by: member."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Change name, colour or time zone"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TenantChange"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current/areas:
    put:
      summary: Switch areas on or off
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AreaChoice"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current/copy:
    get:
      summary: "The tenant as a file, encrypted with the passphrase of its emergency sheet"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current/copy/sheet:
    post:
      summary: That sheet as PDF
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PasswordCheck"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current/copy/status:
    get:
      summary: Whether that sheet has been printed
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CopyStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current/legal:
    get:
      summary: The details that the legal texts are filled from
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegalDetails"
        default:
          $ref: "#/components/responses/Problem"
    patch:
      summary: "Like the PUT, but change only the fields that are given"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LegalDetailsPatch"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegalDetails"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Replace those details
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: false
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LegalDetails"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegalDetails"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/current/logo:
    delete:
      summary: Remove the logo
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: "Set the logo from a PNG, JPEG, GIF, WebP or SVG of up to 25 MB"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          '*/*': {}
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Tenant"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/{id}/card-photo:
    get:
      summary: "The photo on a shop's cards, as JPEG"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/{id}/legal-pages:
    get:
      summary: A tenant's imprint and privacy notice
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LegalPages"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/{id}/logo:
    get:
      summary: A tenant's logo as PNG
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/{id}/look:
    get:
      summary: "A tenant's public name, colour and logo"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Look"
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/{id}/pass-logo:
    get:
      summary: "The shop's logo as a square, which Google fetches"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/tenants/{id}/pass-stamps:
    get:
      summary: "A picture of stamps, which Google fetches"
      description: "Called by: anyone."
      security: []
      parameters:
      - $ref: "#/components/parameters/Id"
      - name: stamps
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/StampsPicture/properties/stamps"
      - name: of
        in: query
        required: true
        schema:
          $ref: "#/components/schemas/StampsPicture/properties/of"
      responses:
        "200":
          description: Done
          content:
            '*/*': {}
        default:
          $ref: "#/components/responses/Problem"
  /v1/time:
    get:
      summary: "The server's clock, for working out one's offset from it"
      description: "Called by: anyone."
      security: []
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerTime"
        default:
          $ref: "#/components/responses/Problem"
  /v1/wallet-accounts:
    get:
      summary: "Whose accounts make the passes, and how their updates go"
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WalletStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/wallet-accounts/apple:
    delete:
      summary: Forget the owner's certificate; its passes no longer follow their cards
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WalletStatus"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Sign new passes with the owner's own certificate
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AppleAccount"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WalletStatus"
        default:
          $ref: "#/components/responses/Problem"
  /v1/wallet-accounts/google:
    delete:
      summary: Forget the owner's key; its passes no longer follow their cards
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WalletStatus"
        default:
          $ref: "#/components/responses/Problem"
    put:
      summary: Issue new passes with the owner's own account
      description: "Called by: owner."
      security:
      - account: []
      parameters:
      - $ref: "#/components/parameters/TenantId"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GoogleAccount"
      responses:
        "200":
          description: Done
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/WalletStatus"
        default:
          $ref: "#/components/responses/Problem"
components:
  securitySchemes:
    account:
      type: http
      scheme: bearer
      bearerFormat: JWT
    device:
      type: apiKey
      in: header
      name: X-Device-Proof
      description: "An Ed25519 signature of METHOD|path|timestamp|jti, sent with X-Device-Key, X-Device-Timestamp and Idempotency-Key."
    card:
      type: apiKey
      in: cookie
      name: lt_card_TENANT_ID
      description: Set by a claim or a recovery. There is one for each shop.
    arrival:
      type: apiKey
      in: header
      name: X-Arrival-Ticket
      description: From POST /v1/arrivals.
  parameters:
    Id:
      name: id
      in: path
      required: true
      schema:
        type: string
        format: uuid
    IdempotencyKey:
      name: Idempotency-Key
      in: header
      required: true
      description: Random for each action and kept for its retries.
      schema:
        type: string
        minLength: 8
        maxLength: 128
    Expand:
      name: expand
      in: query
      description: Adds the optional fields that screens need.
      schema:
        type: boolean
    TenantId:
      name: X-Tenant-Id
      in: header
      description: Needed by an account that belongs to several tenants.
      schema:
        type: string
        format: uuid
    Shop:
      name: shop
      in: query
      description: Needed by a browser that holds cards of several shops.
      schema:
        type: string
        format: uuid
    SessionCookie:
      name: X-Session-Cookie
      in: header
      description: "With true, the refresh token travels in the HttpOnly cookie lt_session and not in the body."
      schema:
        type: boolean
    SetupToken:
      name: X-Setup-Token
      in: header
      description: Needed unless the server runs with open registration.
      schema:
        type: string
  responses:
    Problem:
      description: Refused; error_code says why.
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/Problem"
  schemas:
    Account:
      type: object
      properties:
        id:
          type: string
          format: uuid
        email:
          type: string
        tenants:
          type: array
          items:
            $ref: "#/components/schemas/Membership"
      required:
      - id
      - email
      - tenants
    AccountData:
      type: object
      properties:
        account:
          $ref: "#/components/schemas/Account"
        createdAt:
          type: string
          format: date-time
        sessionsStartedAt:
          type: array
          items:
            type: string
            format: date-time
        auditEntries:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        memberships:
          type: array
          items:
            $ref: "#/components/schemas/MemberData"
        formerEmails:
          type: array
          items:
            type: string
        restraints:
          type: array
          items:
            $ref: "#/components/schemas/OwnRestraint"
      required:
      - account
      - createdAt
      - sessionsStartedAt
      - auditEntries
      - memberships
      - formerEmails
      - restraints
    AccountErasure:
      type: object
      properties:
        currentPassword:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - currentPassword
    Activity:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
          enum:
          - visit
          - redemption
          - referral_bonus
          - welcome
          - bonus_day
          - carry_over
          - expiry
        stamps:
          type: integer
          format: int32
        rewardLabel:
          type:
          - string
          - "null"
        deviceId:
          type:
          - string
          - "null"
          format: uuid
        deviceName:
          type:
          - string
          - "null"
        takenBackAt:
          type:
          - string
          - "null"
          format: date-time
        cardNumber:
          type:
          - string
          - "null"
        stampsTakenBack:
          type: integer
          format: int32
      required:
      - id
      - at
      - kind
      - stamps
      - stampsTakenBack
    ActivityFilter:
      type: object
      properties:
        deviceId:
          type:
          - string
          - "null"
          format: uuid
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        cardNumber:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    ActivityPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Activity"
        next:
          type:
          - string
          - "null"
      required:
      - items
    AddressBlock:
      type: object
      properties:
        id:
          type: string
          format: uuid
        address:
          type: string
        until:
          type: string
          format: date-time
        automatic:
          type: boolean
        by:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
      required:
      - id
      - address
      - until
      - automatic
    AddressChange:
      type: object
      properties:
        formerUrl:
          type: string
        at:
          type: string
          format: date-time
      required:
      - formerUrl
      - at
    AdminChoice:
      type: object
      properties:
        admin:
          type: boolean
      required:
      - admin
    AgeLimits:
      type: object
      properties:
        minimumAge:
          type: integer
          format: int32
        admitsChildren:
          type: boolean
        curfewAt:
          type:
          - string
          - "null"
      required:
      - minimumAge
      - admitsChildren
    AgeShare:
      type: object
      properties:
        ageGroup:
          type: string
          enum:
          - u16
          - u18
          - u21
          - adult
        guests:
          type: integer
          format: int32
      required:
      - ageGroup
      - guests
    Alert:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
        subject:
          type:
          - string
          - "null"
        read:
          type: boolean
      required:
      - id
      - at
      - kind
      - read
    AlertPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Alert"
        next:
          type:
          - string
          - "null"
      required:
      - items
    AlertQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    AlertsRead:
      type: object
      properties:
        upTo:
          type: string
          format: uuid
      required:
      - upTo
    AppleAccount:
      type: object
      properties:
        certificate:
          type: string
          minLength: 1
          maxLength: 32000
          pattern: "^[A-Za-z0-9+/]+={0,2}$"
        password:
          type: string
          minLength: 0
          maxLength: 200
        intermediate:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 16000
          pattern: "^[A-Za-z0-9+/]+={0,2}$"
      required:
      - certificate
      - password
    Application:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        status:
          type: string
          enum:
          - pending
          - needs_info
          - approved
          - rejected
        reason:
          type: string
        applicant:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/CommunityMember"
        recommender:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        recommendation:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - asked
            - agreed
            - declined
        reviewer:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        reviewedAt:
          type:
          - string
          - "null"
          format: date-time
        remarks:
          type: array
          items:
            $ref: "#/components/schemas/Remark"
      required:
      - id
      - at
      - status
      - reason
      - remarks
    ApplicationPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Application"
        next:
          type:
          - string
          - "null"
      required:
      - items
    ApplicationQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        status:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - pending
            - needs_info
            - approved
            - rejected
    ApplicationTally:
      type: object
      properties:
        pending:
          type: integer
          format: int32
        needsInfo:
          type: integer
          format: int32
        approved:
          type: integer
          format: int32
        rejected:
          type: integer
          format: int32
      required:
      - pending
      - needsInfo
      - approved
      - rejected
    Archiving:
      type: object
      properties:
        archived:
          type: boolean
      required:
      - archived
    AreaChoice:
      type: object
      properties:
        areas:
          type: array
          items:
            type: string
            enum:
            - stamps
            - community
            - club
            - cashbox
      required:
      - areas
    ArrivalCancellation:
      type: object
      properties:
        ticket:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - ticket
    ArrivalRequest:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        schemaVersion:
          type: integer
          format: int32
          minimum: 1
          maximum: 100000
        email:
          type: string
          minLength: 1
          maxLength: 254
        password:
          type: string
          minLength: 1
          maxLength: 200
        plan:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - starter
            - plus
            - premium
        setupToken:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        folderToken:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
      required:
      - tenantId
      - schemaVersion
      - email
      - password
    ArrivalTicket:
      type: object
      properties:
        ticket:
          type: string
          minLength: 1
          maxLength: 200
        addresses:
          $ref: "#/components/schemas/ServerAddresses"
      required:
      - ticket
      - addresses
    Attempt:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        code:
          type:
          - string
          - "null"
        byLink:
          type: boolean
        address:
          type: string
        email:
          type:
          - string
          - "null"
        browser:
          type:
          - string
          - "null"
        outcome:
          type: string
          enum:
          - valid
          - joined
          - unknown
          - used
          - expired
          - closed
          - locked
          - blocked
          - paused
          - email_taken
          - already_member
          - restrained
      required:
      - id
      - at
      - byLink
      - address
      - outcome
    AttemptPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Attempt"
        next:
          type:
          - string
          - "null"
      required:
      - items
    AttemptQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        from:
          type:
          - string
          - "null"
          format: date-time
        until:
          type:
          - string
          - "null"
          format: date-time
        address:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 60
        all:
          type:
          - boolean
          - "null"
    Attendance:
      type: object
      properties:
        coming:
          type: boolean
      required:
      - coming
    Attention:
      type: object
      properties:
        unreadAlerts:
          type: integer
          format: int32
        alertsMailed:
          type: boolean
        cleanUpHeld:
          type: boolean
        serverTime:
          type: string
          format: date-time
      required:
      - unreadAlerts
      - alertsMailed
      - cleanUpHeld
      - serverTime
    AuditDetail:
      type: object
      properties:
        field:
          type: string
        before:
          type:
          - string
          - "null"
        value:
          type:
          - string
          - "null"
      required:
      - field
    AuditEntry:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        actorType:
          type: string
          enum:
          - account
          - device
          - card
          - anonymous
          - operator
          - system
        actorId:
          type:
          - string
          - "null"
          format: uuid
        actorName:
          type:
          - string
          - "null"
        action:
          type: string
        targetId:
          type:
          - string
          - "null"
          format: uuid
        targetName:
          type:
          - string
          - "null"
        result:
          type: string
        address:
          type:
          - string
          - "null"
        userAgent:
          type:
          - string
          - "null"
        jti:
          type:
          - string
          - "null"
          format: uuid
        referralCode:
          type:
          - string
          - "null"
        details:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/AuditDetail"
      required:
      - id
      - at
      - actorType
      - action
      - result
    AuditEntryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
        next:
          type:
          - string
          - "null"
      required:
      - items
    AuditExport:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        entries:
          type: integer
          format: int64
        bytes:
          type: integer
          format: int32
        scheduled:
          type: boolean
      required:
      - id
      - at
      - entries
      - bytes
      - scheduled
    AuditExportPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AuditExport"
        next:
          type:
          - string
          - "null"
      required:
      - items
    AuditFilter:
      type: object
      properties:
        action:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 64
        actorType:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - account
            - device
            - card
            - anonymous
            - operator
            - system
        actorId:
          type:
          - string
          - "null"
          format: uuid
        refused:
          type:
          - boolean
          - "null"
        from:
          type:
          - string
          - "null"
          format: date
        to:
          type:
          - string
          - "null"
          format: date
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    Availability:
      type: object
      properties:
        available:
          type: boolean
      required:
      - available
    BackupFolder:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
        path:
          type: string
          minLength: 1
          maxLength: 1000
      required:
      - folderToken
      - path
    BackupStatus:
      type: object
      properties:
        setByOperator:
          type: boolean
        folder:
          type:
          - string
          - "null"
        sameDisk:
          type: boolean
        sheetSaved:
          type: boolean
        lastGood:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/GoodBackup"
        failure:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - folder_missing
            - disk_full
            - not_writable
            - other
        progress:
          type:
          - integer
          - "null"
          format: int32
      required:
      - setByOperator
      - sameDisk
      - sheetSaved
    BankDecision:
      type: object
      properties:
        as:
          type: string
          enum:
          - recorded
          - payment
          - team
          - ignore
        id:
          type:
          - string
          - "null"
          format: uuid
        shares:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/PlayerShare"
      required:
      - as
    BankDetails:
      type: object
      properties:
        holder:
          type: string
        iban:
          type: string
        cents:
          type: integer
          format: int64
        purpose:
          type: string
        giroCode:
          type: string
      required:
      - holder
      - iban
      - cents
      - purpose
      - giroCode
    BankRow:
      type: object
      properties:
        id:
          type: string
          format: uuid
        day:
          type: string
          format: date
        cents:
          type: integer
          format: int32
        name:
          type: string
        purpose:
          type: string
        proposal:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/BankDecision"
        basis:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - recorded
            - reference
            - name
        playerName:
          type:
          - string
          - "null"
        owedCents:
          type:
          - integer
          - "null"
          format: int64
        beforeOpening:
          type: boolean
      required:
      - id
      - day
      - cents
      - name
      - purpose
      - beforeOpening
    BankRowPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/BankRow"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Barred:
      type: object
      properties:
        reason:
          type: string
        since:
          type: string
          format: date-time
        until:
          type:
          - string
          - "null"
          format: date-time
      required:
      - reason
      - since
    Birthday:
      type: object
      properties:
        "on":
          type: string
          format: date
        turns:
          type: integer
          format: int32
        daysLeft:
          type: integer
          format: int32
        tonight:
          type: boolean
        drink:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/FreeDrink"
        fastLane:
          type: boolean
        offer:
          type:
          - string
          - "null"
        booking:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Booking"
      required:
      - "on"
      - turns
      - daysLeft
      - tonight
      - fastLane
    BirthdayRules:
      type: object
      properties:
        needsVerifiedAge:
          type: boolean
        drinkId:
          type:
          - string
          - "null"
          format: uuid
        drinks:
          type: integer
          format: int32
          minimum: 1
          maximum: 10
        fastLane:
          type: boolean
        announcement:
          type: boolean
        offer:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 1000
      required:
      - needsVerifiedAge
      - drinks
      - fastLane
      - announcement
    BirthdayRulesPatch:
      type: object
      properties:
        needsVerifiedAge:
          type: boolean
        drinkId:
          type:
          - string
          - "null"
          format: uuid
        drinks:
          type: integer
          format: int32
          minimum: 1
          maximum: 10
        fastLane:
          type: boolean
        announcement:
          type: boolean
        offer:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 1000
    BirthdayTonight:
      type: object
      properties:
        turns:
          type: integer
          format: int32
        counts:
          type: boolean
        fastLaneOpen:
          type: boolean
      required:
      - turns
      - counts
      - fastLaneOpen
    BookEntry:
      type: object
      properties:
        id:
          type: string
          format: uuid
        postingId:
          type: string
          format: uuid
        kind:
          type: string
          enum:
          - FINE
          - DRINK
          - DUE
          - PAYMENT
          - DEPOSIT
          - TRANSFER
          - PAYOUT
          - ADJUSTMENT
          - OPENING
          - INCOME
          - EXPENSE
          - MOVE
        day:
          type: string
          format: date
        playerId:
          type:
          - string
          - "null"
          format: uuid
        playerName:
          type:
          - string
          - "null"
        balanceCents:
          type: integer
          format: int32
        place:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - tin
            - bank
        cashCents:
          type: integer
          format: int32
        reason:
          type: string
        quantity:
          type: integer
          format: int32
        reverses:
          type:
          - string
          - "null"
          format: uuid
        reversed:
          type: boolean
        settled:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Settled"
        bookedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        bookedAt:
          type: string
          format: date-time
        imported:
          type: boolean
        originDay:
          type:
          - string
          - "null"
          format: date
        beforeOpening:
          type: boolean
        payer:
          type:
          - string
          - "null"
        purpose:
          type:
          - string
          - "null"
      required:
      - id
      - postingId
      - kind
      - day
      - balanceCents
      - cashCents
      - reason
      - quantity
      - reversed
      - bookedAt
      - imported
      - beforeOpening
    BookEntryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/BookEntry"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Booking:
      type: object
      properties:
        id:
          type: string
          format: uuid
        guest:
          $ref: "#/components/schemas/Person"
        night:
          type: string
          format: date
        people:
          type: integer
          format: int32
        wishes:
          type:
          - string
          - "null"
        status:
          type: string
          enum:
          - asked
          - confirmed
          - declined
        reply:
          type:
          - string
          - "null"
        askedAt:
          type: string
          format: date-time
      required:
      - id
      - guest
      - night
      - people
      - status
      - askedAt
    BookingAnswer:
      type: object
      properties:
        confirm:
          type: boolean
        reply:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 500
      required:
      - confirm
    BookingPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Booking"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Branch:
      type: object
      properties:
        members:
          type: integer
          format: int32
        openInvites:
          type: integer
          format: int32
      required:
      - members
      - openInvites
    BranchFigures:
      type: object
      properties:
        branch:
          type:
          - string
          - "null"
        figures:
          $ref: "#/components/schemas/Figures"
      required:
      - figures
    BulkOutcome:
      type: object
      properties:
        decided:
          type: array
          items:
            type: string
            format: uuid
        skipped:
          type: array
          items:
            type: string
            format: uuid
      required:
      - decided
      - skipped
    BulkReview:
      type: object
      properties:
        ids:
          type: array
          items:
            type: string
            format: uuid
        status:
          type: string
          enum:
          - pending
          - needs_info
          - approved
          - rejected
        message:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 2000
        note:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 2000
      required:
      - ids
      - status
    Campaign:
      type: object
      properties:
        id:
          type: string
          format: uuid
        tenantId:
          type: string
          format: uuid
        stampsRequired:
          type: integer
          format: int32
        rewardLabel:
          type: string
        active:
          type: boolean
        steps:
          type: array
          items:
            $ref: "#/components/schemas/RewardStep"
        bonusDays:
          type: array
          items:
            type: string
            enum:
            - monday
            - tuesday
            - wednesday
            - thursday
            - friday
            - saturday
            - sunday
        welcomeStamp:
          type: boolean
        expiresAfterMonths:
          type: integer
          format: int32
        termsText:
          type: string
      required:
      - id
      - tenantId
      - stampsRequired
      - rewardLabel
      - active
      - steps
      - bonusDays
      - welcomeStamp
      - expiresAfterMonths
      - termsText
    CampaignChange:
      type: object
      properties:
        stampsRequired:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
        rewardLabel:
          type: string
          minLength: 1
          maxLength: 80
        sameReward:
          type:
          - boolean
          - "null"
        steps:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/RewardStep"
        bonusDays:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - monday
            - tuesday
            - wednesday
            - thursday
            - friday
            - saturday
            - sunday
        welcomeStamp:
          type:
          - boolean
          - "null"
        expiresAfterMonths:
          type:
          - integer
          - "null"
          format: int32
        termsText:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 500
      required:
      - stampsRequired
      - rewardLabel
    CampaignChangePatch:
      type: object
      properties:
        stampsRequired:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
        rewardLabel:
          type: string
          minLength: 1
          maxLength: 80
        sameReward:
          type:
          - boolean
          - "null"
        steps:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/RewardStep"
        bonusDays:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - monday
            - tuesday
            - wednesday
            - thursday
            - friday
            - saturday
            - sunday
        welcomeStamp:
          type:
          - boolean
          - "null"
        expiresAfterMonths:
          type:
          - integer
          - "null"
          format: int32
        termsText:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 500
    CampaignCode:
      type: object
      properties:
        id:
          type: string
          format: uuid
        code:
          type: string
        linkUrl:
          type:
          - string
          - "null"
        purpose:
          type:
          - string
          - "null"
        state:
          type: string
          enum:
          - open
          - used
          - expired
          - closed
        uses:
          type: integer
          format: int32
        maxUses:
          type: integer
          format: int32
        verified:
          type: integer
          format: int32
        createdAt:
          type: string
          format: date-time
        expiresAt:
          type: string
          format: date-time
        eventId:
          type:
          - string
          - "null"
          format: uuid
        eventTitle:
          type:
          - string
          - "null"
      required:
      - id
      - code
      - state
      - uses
      - maxUses
      - verified
      - createdAt
      - expiresAt
    CampaignCodePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CampaignCode"
        next:
          type:
          - string
          - "null"
      required:
      - items
    CampaignImpact:
      type: object
      properties:
        cardsChanged:
          type: integer
          format: int32
        cardsKeepingTerms:
          type: integer
          format: int32
        rewardsCreated:
          type: integer
          format: int32
        cardsRenamed:
          type: integer
          format: int32
        rewardsRenamed:
          type: integer
          format: int32
      required:
      - cardsChanged
      - cardsKeepingTerms
      - rewardsCreated
      - cardsRenamed
      - rewardsRenamed
    CampaignLimits:
      type: object
      properties:
        maxUses:
          type: integer
          format: int32
          minimum: 1
          maximum: 1000000
        expiresAt:
          type: string
          format: date-time
      required:
      - maxUses
      - expiresAt
    CampaignLimitsPatch:
      type: object
      properties:
        maxUses:
          type: integer
          format: int32
          minimum: 1
          maximum: 1000000
        expiresAt:
          type: string
          format: date-time
    CampaignPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Campaign"
        next:
          type:
          - string
          - "null"
      required:
      - items
    CampaignTerms:
      type: object
      properties:
        stampsRequired:
          type: integer
          format: int32
        rewardLabel:
          type: string
        steps:
          type: array
          items:
            $ref: "#/components/schemas/RewardStep"
      required:
      - stampsRequired
      - rewardLabel
      - steps
    Card:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        shop:
          $ref: "#/components/schemas/Look"
        rewardLabel:
          type: string
        rewards:
          type: array
          items:
            $ref: "#/components/schemas/Reward"
        hasRecoveryCode:
          type: boolean
        offer:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Offer"
        referralsOn:
          type: boolean
        cardCode:
          type: string
        cardNumber:
          type: string
        hasPicture:
          type: boolean
        handedOverAt:
          type:
          - string
          - "null"
          format: date-time
        design:
          $ref: "#/components/schemas/CardDesign"
        expiresOn:
          type:
          - string
          - "null"
          format: date
        formerUrl:
          type:
          - string
          - "null"
      required:
      - cardState
      - shop
      - rewardLabel
      - rewards
      - hasRecoveryCode
      - referralsOn
      - cardCode
      - cardNumber
      - hasPicture
      - design
    CardData:
      type: object
      properties:
        id:
          type: string
          format: uuid
        card:
          $ref: "#/components/schemas/Card"
        createdAt:
          type: string
          format: date-time
        lastStampAt:
          type:
          - string
          - "null"
          format: date-time
        stampsOwed:
          type: integer
          format: int32
        browsers:
          type: integer
          format: int32
        cardNumbers:
          type: array
          items:
            type: string
        handedOverAt:
          type: array
          items:
            type: string
            format: date-time
        wallets:
          type: array
          items:
            type: string
        referralCode:
          type:
          - string
          - "null"
        wasReferred:
          type: boolean
        friendsReferred:
          type: integer
          format: int32
        activity:
          type: array
          items:
            $ref: "#/components/schemas/Activity"
        auditEntries:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
      required:
      - id
      - card
      - createdAt
      - stampsOwed
      - browsers
      - cardNumbers
      - handedOverAt
      - wallets
      - wasReferred
      - friendsReferred
      - activity
      - auditEntries
    CardDesign:
      type: object
      properties:
        rules:
          $ref: "#/components/schemas/CardRules"
        details:
          $ref: "#/components/schemas/CardDetails"
        photoUrl:
          type:
          - string
          - "null"
      required:
      - rules
      - details
    CardDetails:
      type: object
      properties:
        symbol:
          type: string
          enum:
          - heart
          - star
          - check
          - scissors
          - cup
          - flower
          - paw
        openingHours:
          type: string
          minLength: 0
          maxLength: 300
        phone:
          type: string
          minLength: 0
          maxLength: 40
          pattern: "^|[+(]*[0-9][0-9 ()/.–-]*$"
        bookingUrl:
          type: string
          minLength: 0
          maxLength: 300
          pattern: "^|https?://[^\\s/@]+(/\\S*)?$"
        shopBreak:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/ShopBreak"
      required:
      - symbol
      - openingHours
      - phone
      - bookingUrl
    CardDetailsPatch:
      type: object
      properties:
        symbol:
          type: string
          enum:
          - heart
          - star
          - check
          - scissors
          - cup
          - flower
          - paw
        openingHours:
          type: string
          minLength: 0
          maxLength: 300
        phone:
          type: string
          minLength: 0
          maxLength: 40
          pattern: "^|[+(]*[0-9][0-9 ()/.–-]*$"
        bookingUrl:
          type: string
          minLength: 0
          maxLength: 300
          pattern: "^|https?://[^\\s/@]+(/\\S*)?$"
        shopBreak:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/ShopBreakPatch"
    CardManifest:
      type: object
      properties:
        id:
          type: string
        name:
          type: string
        short_name:
          type: string
        start_url:
          type: string
        scope:
          type: string
        display:
          type: string
        theme_color:
          type: string
        background_color:
          type: string
        icons:
          type: array
          items:
            $ref: "#/components/schemas/ManifestIcon"
      required:
      - id
      - name
      - short_name
      - start_url
      - scope
      - display
      - theme_color
      - background_color
      - icons
    CardMove:
      type: object
      properties:
        publicUrl:
          type: string
        cards:
          type: array
          items:
            $ref: "#/components/schemas/MovedCard"
      required:
      - publicUrl
      - cards
    CardPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Card"
        next:
          type:
          - string
          - "null"
      required:
      - items
    CardRecovery:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 200
        termsOf:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - own
            - recovered
      required:
      - code
    CardReference:
      type: object
      properties:
        cardCode:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        cardNumber:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    CardRules:
      type: object
      properties:
        bonusDays:
          type: array
          items:
            type: string
            enum:
            - monday
            - tuesday
            - wednesday
            - thursday
            - friday
            - saturday
            - sunday
        welcomeStamp:
          type: boolean
        expiresAfterMonths:
          type: integer
          format: int32
        termsText:
          type: string
      required:
      - bonusDays
      - welcomeStamp
      - expiresAfterMonths
      - termsText
    CardState:
      type: object
      properties:
        currentStamps:
          type: integer
          format: int32
        stampsRequired:
          type: integer
          format: int32
        rewardsAvailable:
          type: integer
          format: int32
        stampsOwed:
          type:
          - integer
          - "null"
          format: int32
        steps:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/RewardStep"
      required:
      - currentStamps
      - stampsRequired
      - rewardsAvailable
    CardSummary:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        cardNumber:
          type: string
        rewardLabel:
          type: string
        started:
          type: boolean
        rewards:
          type: array
          items:
            $ref: "#/components/schemas/Reward"
        expiresOn:
          type:
          - string
          - "null"
          format: date
      required:
      - cardState
      - cardNumber
      - rewardLabel
      - started
      - rewards
    CardTotals:
      type: object
      properties:
        cards:
          type: integer
          format: int32
        rewardsOpen:
          type: integer
          format: int32
      required:
      - cards
      - rewardsOpen
    CardsToPrint:
      type: object
      properties:
        cardCodes:
          minLength: 1
          maxLength: 200
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 200
      required:
      - cardCodes
    CarriedStamps:
      type: object
      properties:
        cardCode:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        cardNumber:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        stamps:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
      required:
      - stamps
    CashSummary:
      type: object
      properties:
        cashCents:
          type: integer
          format: int64
        owedCents:
          type: integer
          format: int64
        creditCents:
          type: integer
          format: int64
        tin:
          $ref: "#/components/schemas/Holding"
        bank:
          $ref: "#/components/schemas/Holding"
        pendingPayments:
          type: integer
          format: int32
      required:
      - cashCents
      - owedCents
      - creditCents
      - tin
      - bank
      - pendingPayments
    Certificate:
      type: object
      properties:
        domain:
          type: string
        expiresAt:
          type:
          - string
          - "null"
          format: date-time
        failure:
          type:
          - string
          - "null"
      required:
      - domain
    ChangedPasses:
      type: object
      properties:
        serialNumbers:
          type: array
          items:
            type: string
        lastUpdated:
          type: string
      required:
      - serialNumbers
      - lastUpdated
    Chat:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type:
          - string
          - "null"
        participants:
          type: array
          items:
            $ref: "#/components/schemas/Participant"
        last:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Message"
        unread:
          type: integer
          format: int32
        removals:
          type: integer
          format: int32
        canWrite:
          type: boolean
      required:
      - id
      - participants
      - unread
      - removals
      - canWrite
    ChatPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Chat"
        next:
          type:
          - string
          - "null"
      required:
      - items
    CheckIn:
      type: object
      properties:
        pass:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 500
        guestId:
          type:
          - string
          - "null"
          format: uuid
        companionPass:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 500
        companionId:
          type:
          - string
          - "null"
          format: uuid
    CheckOut:
      type: object
      properties:
        pass:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 500
        guestId:
          type:
          - string
          - "null"
          format: uuid
    Checklist:
      type: object
      properties:
        emailConfirmed:
          type: boolean
        oldEnough:
          type: boolean
        oldEnoughAt:
          type: string
          format: date-time
        missingInProfile:
          type: array
          items:
            type: string
        nextApplicationAt:
          type:
          - string
          - "null"
          format: date-time
        mayApply:
          type: boolean
      required:
      - emailConfirmed
      - oldEnough
      - oldEnoughAt
      - missingInProfile
      - mayApply
    Claim:
      type: object
      properties:
        qrToken:
          type: string
          minLength: 1
          maxLength: 2000
        ref:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
      required:
      - qrToken
    Claimed:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        offer:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Offer"
        card:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Card"
        stampsAdded:
          type:
          - integer
          - "null"
          format: int32
        rewardsEarned:
          type:
          - integer
          - "null"
          format: int32
        extraStamps:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - visit
            - redemption
            - referral_bonus
            - welcome
            - bonus_day
            - carry_over
            - expiry
      required:
      - cardState
    CloakroomAction:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
          enum:
          - take_in
          - hand_out
          - hand_out_without_ticket
        ticket:
          type: string
          minLength: 1
          maxLength: 35
        number:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 999999
        description:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        pass:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 500
        guestId:
          type:
          - string
          - "null"
          format: uuid
      required:
      - id
      - at
      - kind
      - ticket
    CloakroomCopy:
      type: object
      properties:
        serverTime:
          type: string
          format: date-time
        firstNumber:
          type: integer
          format: int32
        items:
          type: array
          items:
            $ref: "#/components/schemas/CloakroomItem"
        guests:
          type: array
          items:
            $ref: "#/components/schemas/Person"
      required:
      - serverTime
      - firstNumber
      - items
      - guests
    CloakroomItem:
      type: object
      properties:
        id:
          type: string
          format: uuid
        night:
          type: string
          format: date
        number:
          type: integer
          format: int32
        description:
          type: string
        guest:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        ticket:
          type: string
        state:
          type: string
          enum:
          - stored
          - handed_out
          - lost
        takenInAt:
          type: string
          format: date-time
        handedOutAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - id
      - night
      - number
      - description
      - ticket
      - state
      - takenInAt
    CloakroomItemPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CloakroomItem"
        next:
          type:
          - string
          - "null"
      required:
      - items
    ClosedSeason:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        firstDay:
          type:
          - string
          - "null"
          format: date
        lastDay:
          type: string
          format: date
        closedAt:
          type: string
          format: date-time
      required:
      - id
      - name
      - lastDay
      - closedAt
    ClosedSeasonPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ClosedSeason"
        next:
          type:
          - string
          - "null"
      required:
      - items
    ClubGroup:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
        clubs:
          type: array
          items:
            $ref: "#/components/schemas/NamedClub"
        proposals:
          type: array
          items:
            $ref: "#/components/schemas/Proposal"
      required:
      - clubs
      - proposals
    ClubSettings:
      type: object
      properties:
        venue:
          $ref: "#/components/schemas/VenueDetails"
        features:
          $ref: "#/components/schemas/Features"
        door:
          $ref: "#/components/schemas/DoorRules"
        youth:
          $ref: "#/components/schemas/YouthRules"
        trust:
          $ref: "#/components/schemas/TrustRules"
        orders:
          $ref: "#/components/schemas/OrderRules"
        birthdays:
          $ref: "#/components/schemas/BirthdayRules"
        url:
          type: string
        timeZone:
          type: string
        smsSetUp:
          type: boolean
      required:
      - venue
      - features
      - door
      - youth
      - trust
      - orders
      - birthdays
      - url
      - timeZone
      - smsSetUp
    ClubSettingsChange:
      type: object
      properties:
        venue:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/VenueDetails"
        features:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Features"
        door:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/DoorRules"
        youth:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/YouthRules"
        trust:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/TrustRules"
        orders:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/OrderRules"
        birthdays:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/BirthdayRules"
    ClubSettingsChangePatch:
      type: object
      properties:
        venue:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/VenueDetailsPatch"
        features:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/FeaturesPatch"
        door:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/DoorRulesPatch"
        youth:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/YouthRulesPatch"
        trust:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/TrustRulesPatch"
        orders:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/OrderRulesPatch"
        birthdays:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/BirthdayRulesPatch"
    CodeCheck:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        code:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - tenantId
      - code
    CodeVerdict:
      type: object
      properties:
        valid:
          type: boolean
        triesLeft:
          type: integer
          format: int32
        retryAfter:
          type:
          - integer
          - "null"
          format: int32
        vip:
          type: boolean
        invitedBy:
          type:
          - string
          - "null"
        eventTitle:
          type:
          - string
          - "null"
      required:
      - valid
      - triesLeft
      - vip
    CommunityMember:
      type: object
      properties:
        id:
          type: string
          format: uuid
        profile:
          $ref: "#/components/schemas/Profile"
        rank:
          type: string
          enum:
          - unverified
          - verified
          - trusted
          - organizer
          - moderator
          - admin
        joinedAt:
          type: string
          format: date-time
        moderation:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Moderation"
      required:
      - id
      - profile
      - rank
      - joinedAt
    CommunityMemberPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CommunityMember"
        next:
          type:
          - string
          - "null"
      required:
      - items
    CommunityMonth:
      type: object
      properties:
        firstDay:
          type: string
          format: date
        joined:
          type: integer
          format: int32
        members:
          type: integer
          format: int32
        invitesMade:
          type: integer
          format: int32
        invitesUsed:
          type: integer
          format: int32
        applications:
          type: integer
          format: int32
        approved:
          type: integer
          format: int32
      required:
      - firstDay
      - joined
      - members
      - invitesMade
      - invitesUsed
      - applications
      - approved
    CommunitySettings:
      type: object
      properties:
        rules:
          type: array
          items:
            $ref: "#/components/schemas/RuleSetting"
        permissions:
          type: array
          items:
            $ref: "#/components/schemas/PermissionSetting"
      required:
      - rules
      - permissions
    CommunityStatistics:
      type: object
      properties:
        members:
          type: integer
          format: int32
        suspended:
          type: integer
          format: int32
        verified:
          type: integer
          format: int32
        activeVerified:
          type: integer
          format: int32
        invites:
          $ref: "#/components/schemas/InviteTally"
        applications:
          $ref: "#/components/schemas/ApplicationTally"
        queue:
          $ref: "#/components/schemas/ReviewQueue"
        months:
          type: array
          items:
            $ref: "#/components/schemas/CommunityMonth"
      required:
      - members
      - suspended
      - verified
      - activeVerified
      - invites
      - applications
      - queue
      - months
    Conflict:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
          enum:
          - admitted_barred
          - admitted_against_age
          - guest_unknown
          - id_check_differs
          - handed_out_twice
          - ticket_unknown
          - number_given_twice
        device:
          type:
          - string
          - "null"
        guest:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        number:
          type:
          - integer
          - "null"
          format: int32
      required:
      - id
      - at
      - kind
    Consent:
      type: object
      properties:
        agree:
          type: boolean
      required:
      - agree
    CopyStatus:
      type: object
      properties:
        sheetPrinted:
          type: boolean
      required:
      - sheetPrinted
    Credentials:
      type: object
      properties:
        email:
          type: string
          minLength: 1
          maxLength: 254
        password:
          type: string
          minLength: 1
          maxLength: 200
        clientToken:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
      required:
      - email
      - password
    CreditAdjustment:
      type: object
      properties:
        amount:
          type: integer
          format: int32
          minimum: -1000
          maximum: 1000
        reason:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - amount
      - reason
    CreditEntry:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
          enum:
          - granted
          - spent
          - refunded
          - adjusted
        amount:
          type: integer
          format: int32
        cause:
          type: string
          enum:
          - rank
          - invite
          - season
          - season_ended
          - admin
        by:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        reason:
          type:
          - string
          - "null"
      required:
      - id
      - at
      - kind
      - amount
      - cause
    CreditEntryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/CreditEntry"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Cue:
      type: object
      properties:
        mode:
          type: string
          enum:
          - normal
          - lightshow
          - message
          - countdown
          - lottery_result
        text:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        target:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - inside
            - outside
            - all
        light:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Light"
        seconds:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 21600
        number:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 99
      required:
      - mode
    DateOfBirth:
      type: object
      properties:
        dateOfBirth:
          type: string
          format: date
      required:
      - dateOfBirth
    DayRange:
      type: object
      properties:
        from:
          type: string
          format: date
        to:
          type: string
          format: date
      required:
      - from
      - to
    Debtor:
      type: object
      properties:
        playerId:
          type: string
          format: uuid
        name:
          type: string
        owedCents:
          type: integer
          format: int64
        byNotice:
          type: boolean
        byMail:
          type: boolean
        text:
          type: string
        remindedAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - playerId
      - name
      - owedCents
      - byNotice
      - byMail
      - text
    DebtorPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Debtor"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Departure:
      type: object
      properties:
        id:
          type: string
          format: uuid
      required:
      - id
    DepartureRequest:
      type: object
      properties:
        password:
          type: string
          minLength: 1
          maxLength: 200
        to:
          $ref: "#/components/schemas/ArrivalTicket"
      required:
      - password
      - to
    Desk:
      type: object
      properties:
        numbers:
          type: array
          items:
            $ref: "#/components/schemas/PartyNumber"
        products:
          type: array
          items:
            $ref: "#/components/schemas/PrizeProduct"
      required:
      - numbers
      - products
    Device:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        station:
          type: string
          enum:
          - counter
          - door
          - bar
          - waiter
          - cloakroom
          - dj
        status:
          type: string
          enum:
          - active
          - blocked
        boundAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
        branch:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - station
      - status
      - boundAt
      - lastSeenAt
    DeviceActivity:
      type: object
      properties:
        deviceId:
          type:
          - string
          - "null"
          format: uuid
        name:
          type:
          - string
          - "null"
        deleted:
          type: boolean
        stamps:
          type: integer
          format: int32
        rewards:
          type: integer
          format: int32
        mostToOneCard:
          type: integer
          format: int32
        outsideUsualHours:
          type: integer
          format: int32
        hints:
          type: array
          items:
            type: string
            enum:
            - many_to_one_card
            - outside_usual_hours
            - redemptions_undone
        redemptionsUndone:
          type: integer
          format: int32
      required:
      - deleted
      - stamps
      - rewards
      - mostToOneCard
      - outsideUsualHours
      - hints
      - redemptionsUndone
    DeviceActivityPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/DeviceActivity"
        next:
          type:
          - string
          - "null"
      required:
      - items
    DeviceData:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        station:
          type: string
          enum:
          - counter
          - door
          - bar
          - waiter
          - cloakroom
          - dj
        boundAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
        deleted:
          type: boolean
        auditEntries:
          type: array
          items:
            $ref: "#/components/schemas/AuditEntry"
      required:
      - id
      - name
      - station
      - boundAt
      - lastSeenAt
      - deleted
      - auditEntries
    DeviceLink:
      type: object
      properties:
        linkUrl:
          type: string
        token:
          type: string
        expiresAt:
          type: string
          format: date-time
      required:
      - linkUrl
      - token
      - expiresAt
    DeviceLog:
      type: object
      properties:
        logs:
          minLength: 0
          maxLength: 4000
          type: array
          items:
            type: string
            minLength: 0
            maxLength: 4000
      required:
      - logs
    DeviceName:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 60
        branch:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 60
      required:
      - name
    DevicePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Device"
        next:
          type:
          - string
          - "null"
      required:
      - items
    DeviceProfile:
      type: object
      properties:
        name:
          type: string
        station:
          type: string
          enum:
          - counter
          - door
          - bar
          - waiter
          - cloakroom
          - dj
        tenant:
          $ref: "#/components/schemas/Look"
      required:
      - name
      - station
      - tenant
    DeviceProof:
      type: object
      properties:
        key:
          type: string
        timestamp:
          type: integer
          format: int64
        jti:
          type: string
        signature:
          type: string
      required:
      - key
      - timestamp
      - jti
      - signature
    DocumentQuery:
      type: object
      properties:
        kind:
          type: string
          enum:
          - processing_agreement
          - technical_measures
          - record_of_processing
          - impact_assessment
          - no_match_reply
      required:
      - kind
    DoorAction:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
          enum:
          - check_in
          - check_out
          - undo_check_in
          - undo_check_out
          - refusal
          - id_check
          - walk_in
          - walk_out
        guestId:
          type:
          - string
          - "null"
          format: uuid
        companionId:
          type:
          - string
          - "null"
          format: uuid
        dateOfBirth:
          type:
          - string
          - "null"
          format: date
      required:
      - id
      - at
      - kind
    DoorCopy:
      type: object
      properties:
        serverTime:
          type: string
          format: date-time
        ageLimits:
          $ref: "#/components/schemas/AgeLimits"
        events:
          type: array
          items:
            $ref: "#/components/schemas/EventLimits"
        walkIns:
          type: integer
          format: int32
        guests:
          type: array
          items:
            $ref: "#/components/schemas/KnownGuest"
        next:
          type:
          - string
          - "null"
      required:
      - serverTime
      - ageLimits
      - events
      - walkIns
      - guests
    DoorCopyQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        guests:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 1850
    DoorRules:
      type: object
      properties:
        capacity:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 100000
        minimumAge:
          type: integer
          format: int32
          minimum: 16
          maximum: 21
        demandsId:
          type: boolean
        idleHours:
          type: integer
          format: int32
          minimum: 1
          maximum: 24
      required:
      - minimumAge
      - demandsId
      - idleHours
    DoorRulesPatch:
      type: object
      properties:
        capacity:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 100000
        minimumAge:
          type: integer
          format: int32
          minimum: 16
          maximum: 21
        demandsId:
          type: boolean
        idleHours:
          type: integer
          format: int32
          minimum: 1
          maximum: 24
    DoorState:
      type: object
      properties:
        night:
          type: string
          format: date
        inside:
          type: integer
          format: int32
        walkIns:
          type: integer
          format: int32
        capacity:
          type:
          - integer
          - "null"
          format: int32
        curfewAt:
          type:
          - string
          - "null"
          format: date-time
        mustLeave:
          type: array
          items:
            $ref: "#/components/schemas/GuestFile"
        leftAlone:
          type: array
          items:
            $ref: "#/components/schemas/GuestFile"
        conflicts:
          type: array
          items:
            $ref: "#/components/schemas/Conflict"
        offersStamps:
          type: boolean
      required:
      - night
      - inside
      - walkIns
      - mustLeave
      - leftAlone
      - conflicts
      - offersStamps
    Draft:
      type: object
      properties:
        id:
          type: string
          format: uuid
      required:
      - id
    DrinkClaim:
      type: object
      properties:
        table:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 20
    Due:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        cents:
          type: integer
          format: int32
        day:
          type: string
          format: date
        archived:
          type: boolean
      required:
      - id
      - name
      - cents
      - day
      - archived
    DueChange:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        archived:
          type: boolean
      required:
      - name
      - archived
    DueChangePatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        archived:
          type: boolean
    DuePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Due"
        next:
          type:
          - string
          - "null"
      required:
      - items
    DueShare:
      type: object
      properties:
        playerId:
          type: string
          format: uuid
        playerName:
          type: string
        exempt:
          type: boolean
        entry:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/BookEntry"
      required:
      - playerId
      - playerName
      - exempt
    DueShares:
      type: object
      properties:
        due:
          $ref: "#/components/schemas/Due"
        shares:
          type: array
          items:
            $ref: "#/components/schemas/DueShare"
      required:
      - due
      - shares
    EmailChange:
      type: object
      properties:
        currentPassword:
          type: string
          minLength: 1
          maxLength: 200
        newEmail:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
      required:
      - currentPassword
      - newEmail
    EmailConfirmation:
      type: object
      properties:
        token:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - token
    EmailConfirmed:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
      required:
      - tenantId
    EmailFlag:
      type: object
      properties:
        id:
          type: string
          format: uuid
        email:
          type: string
        at:
          type: string
          format: date-time
        reason:
          type:
          - string
          - "null"
        by:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
      required:
      - id
      - email
      - at
    Entrance:
      type: object
      properties:
        look:
          $ref: "#/components/schemas/Look"
        codeLengths:
          type: array
          items:
            type: integer
            format: int32
        triesLeft:
          type: integer
          format: int32
        retryAfter:
          type:
          - integer
          - "null"
          format: int32
      required:
      - look
      - codeLengths
      - triesLeft
    EntranceCode:
      type: object
      properties:
        url:
          type: string
        changesAt:
          type: string
          format: date-time
      required:
      - url
      - changesAt
    EntryQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        playerId:
          type:
          - string
          - "null"
          format: uuid
        kind:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - FINE
            - DRINK
            - DUE
            - PAYMENT
            - DEPOSIT
            - TRANSFER
            - PAYOUT
            - ADJUSTMENT
            - OPENING
            - INCOME
            - EXPENSE
            - MOVE
        place:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - tin
            - bank
        from:
          type:
          - string
          - "null"
          format: date
        to:
          type:
          - string
          - "null"
          format: date
        search:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
    Event:
      type: object
      properties:
        id:
          type: string
          format: uuid
        details:
          $ref: "#/components/schemas/EventDetails"
        organizer:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        attendees:
          type: integer
          format: int32
        coming:
          type: boolean
        mayChange:
          type: boolean
      required:
      - id
      - details
      - attendees
      - coming
      - mayChange
    EventDetails:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 100
        text:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 2000
        place:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
        startsAt:
          type: string
          format: date-time
        endsAt:
          type: string
          format: date-time
        minAge:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 120
        maxAge:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 120
      required:
      - title
      - startsAt
      - endsAt
    EventDetailsPatch:
      type: object
      properties:
        title:
          type: string
          minLength: 1
          maxLength: 100
        text:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 2000
        place:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
        startsAt:
          type: string
          format: date-time
        endsAt:
          type: string
          format: date-time
        minAge:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 120
        maxAge:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 120
    EventLimits:
      type: object
      properties:
        startsAt:
          type: string
          format: date-time
        endsAt:
          type: string
          format: date-time
        minAge:
          type:
          - integer
          - "null"
          format: int32
        maxAge:
          type:
          - integer
          - "null"
          format: int32
      required:
      - startsAt
      - endsAt
    EventPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Event"
        next:
          type:
          - string
          - "null"
      required:
      - items
    EventQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        past:
          type:
          - boolean
          - "null"
    Expected:
      type: object
      properties:
        de:
          type: string
        en:
          type: string
      required:
      - de
      - en
    ExportSchedule:
      type: object
      properties:
        every:
          type: string
          enum:
          - never
          - week
          - month
      required:
      - every
    Features:
      type: object
      properties:
        selfCheckIn:
          type: boolean
        orders:
          type: boolean
        cloakroom:
          type: boolean
        trust:
          type: boolean
        birthdays:
          type: boolean
        show:
          type: boolean
        party:
          type: boolean
        chat:
          type: boolean
      required:
      - selfCheckIn
      - orders
      - cloakroom
      - trust
      - birthdays
      - show
      - party
      - chat
    FeaturesPatch:
      type: object
      properties:
        selfCheckIn:
          type: boolean
        orders:
          type: boolean
        cloakroom:
          type: boolean
        trust:
          type: boolean
        birthdays:
          type: boolean
        show:
          type: boolean
        party:
          type: boolean
        chat:
          type: boolean
    Figures:
      type: object
      properties:
        stamps:
          type: integer
          format: int32
        rewards:
          type: integer
          format: int32
        newCards:
          type: integer
          format: int32
        returningCards:
          type: integer
          format: int32
      required:
      - stamps
      - rewards
      - newCards
      - returningCards
    FileNote:
      type: object
      properties:
        file:
          type: string
        line:
          type:
          - integer
          - "null"
          format: int32
        cause:
          type: string
        values:
          type: array
          items:
            type: string
        text:
          type: string
      required:
      - file
      - cause
      - values
      - text
    Floor:
      type: object
      properties:
        inside:
          type: integer
          format: int32
        birthdays:
          type: array
          items:
            $ref: "#/components/schemas/Person"
      required:
      - inside
      - birthdays
    FolderProof:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - folderToken
    ForgottenPassword:
      type: object
      properties:
        email:
          type: string
          minLength: 1
          maxLength: 254
      required:
      - email
    FoundReason:
      type: object
      properties:
        reason:
          type: string
        as:
          type: string
          enum:
          - fine
          - drink
          - credit
        rows:
          type: integer
          format: int32
        openRows:
          type: integer
          format: int32
        mayBeCredit:
          type: boolean
      required:
      - reason
      - as
      - rows
      - openRows
      - mayBeCredit
    FreeDrink:
      type: object
      properties:
        name:
          type: string
        quantity:
          type: integer
          format: int32
        refusal:
          type:
          - string
          - "null"
      required:
      - name
      - quantity
    Friend:
      type: object
      properties:
        person:
          $ref: "#/components/schemas/Person"
        inside:
          type:
          - boolean
          - "null"
        status:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - single
            - taken
            - undisclosed
      required:
      - person
    FriendCode:
      type: object
      properties:
        friendCode:
          type: string
          minLength: 1
          maxLength: 40
      required:
      - friendCode
    Friends:
      type: object
      properties:
        friends:
          type: array
          items:
            $ref: "#/components/schemas/Friend"
        asking:
          type: array
          items:
            $ref: "#/components/schemas/Person"
        asked:
          type: array
          items:
            $ref: "#/components/schemas/Person"
        blocked:
          type: array
          items:
            $ref: "#/components/schemas/Person"
        sharing:
          $ref: "#/components/schemas/Sharing"
      required:
      - friends
      - asking
      - asked
      - blocked
      - sharing
    GivenStamps:
      type: object
      properties:
        cardCode:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        cardNumber:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        count:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 50
        again:
          type:
          - boolean
          - "null"
        jti:
          type:
          - string
          - "null"
          format: uuid
        id:
          type:
          - string
          - "null"
          format: uuid
        givenAt:
          type:
          - string
          - "null"
          format: date-time
    GoodBackup:
      type: object
      properties:
        at:
          type: string
          format: date-time
        file:
          type: string
        bytes:
          type: integer
          format: int64
      required:
      - at
      - file
      - bytes
    GoogleAccount:
      type: object
      properties:
        issuerId:
          type: string
          minLength: 1
          maxLength: 30
          pattern: "^[0-9]{1,30}$"
        key:
          type: string
          minLength: 1
          maxLength: 16000
      required:
      - issuerId
      - key
    Guest:
      type: object
      properties:
        accountId:
          type: string
          format: uuid
        dateOfBirth:
          type:
          - string
          - "null"
          format: date
        age:
          type:
          - integer
          - "null"
          format: int32
        ageGroup:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - u16
            - u18
            - u21
            - adult
        ageVerified:
          type: boolean
        phone:
          type:
          - string
          - "null"
        phoneVerified:
          type: boolean
        phoneCheck:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/PhoneCheck"
        smsSetUp:
          type: boolean
        needsPhone:
          type: boolean
        trusted:
          type: boolean
        barred:
          type: boolean
        inside:
          type: boolean
        insideSince:
          type:
          - string
          - "null"
          format: date-time
        curfewAt:
          type:
          - string
          - "null"
          format: date-time
        companion:
          type:
          - string
          - "null"
        mustLeave:
          type: boolean
        pass:
          type: string
        passSecret:
          type: string
        serverTime:
          type: string
          format: date-time
        photoVersion:
          type:
          - string
          - "null"
        friendCode:
          type: string
        visits:
          type: integer
          format: int32
        latestVisits:
          type: array
          items:
            $ref: "#/components/schemas/Visit"
        preferences:
          $ref: "#/components/schemas/Preferences"
        birthday:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Birthday"
        venue:
          $ref: "#/components/schemas/Venue"
      required:
      - accountId
      - ageVerified
      - phoneVerified
      - smsSetUp
      - needsPhone
      - trusted
      - barred
      - inside
      - mustLeave
      - pass
      - passSecret
      - serverTime
      - friendCode
      - visits
      - latestVisits
      - preferences
      - venue
    GuestFile:
      type: object
      properties:
        accountId:
          type: string
          format: uuid
        displayName:
          type: string
        role:
          type: string
          enum:
          - owner
          - admin
          - member
        photoVersion:
          type:
          - string
          - "null"
        photoChangedSinceCheck:
          type: boolean
        dateOfBirth:
          type:
          - string
          - "null"
          format: date
        age:
          type:
          - integer
          - "null"
          format: int32
        ageGroup:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - u16
            - u18
            - u21
            - adult
        ageVerified:
          type: boolean
        ageVerifiedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Witness"
        phone:
          type:
          - string
          - "null"
        phoneVerified:
          type: boolean
        trust:
          $ref: "#/components/schemas/Trust"
        barred:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Barred"
        insideSince:
          type:
          - string
          - "null"
          format: date-time
        companion:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        accompanies:
          type: array
          items:
            $ref: "#/components/schemas/Person"
        curfewAt:
          type:
          - string
          - "null"
          format: date-time
        mustLeave:
          type: boolean
        birthday:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/BirthdayTonight"
        cloakroomItems:
          type: integer
          format: int32
        visits:
          type: integer
          format: int32
        lastVisitAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - accountId
      - displayName
      - role
      - photoChangedSinceCheck
      - ageVerified
      - phoneVerified
      - trust
      - accompanies
      - mustLeave
      - cloakroomItems
      - visits
    GuestFilePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/GuestFile"
        next:
          type:
          - string
          - "null"
      required:
      - items
    GuestQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        search:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 50
        only:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - inside
            - minors_inside
            - barred
            - trusted
            - admins
    Guests:
      type: object
      properties:
        all:
          type: integer
          format: int32
        verified:
          type: integer
          format: int32
        suspended:
          type: integer
          format: int32
      required:
      - all
      - verified
      - suspended
    HandOver:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        cardNumber:
          type: string
        deviceName:
          type:
          - string
          - "null"
        reversedAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - id
      - at
      - cardNumber
    HandOverCode:
      type: object
      properties:
        code:
          type: string
        id:
          type:
          - string
          - "null"
          format: uuid
        qrUrl:
          type:
          - string
          - "null"
      required:
      - code
    HandOverPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/HandOver"
        next:
          type:
          - string
          - "null"
      required:
      - items
    HeadCount:
      type: object
      properties:
        at:
          type: string
          format: date-time
        inside:
          type: integer
          format: int32
      required:
      - at
      - inside
    Health:
      type: object
      properties:
        status:
          type: string
      required:
      - status
    Holding:
      type: object
      properties:
        openingCents:
          type: integer
          format: int64
        totalCents:
          type: integer
          format: int64
      required:
      - openingCents
      - totalCents
    ImportChoices:
      type: object
      properties:
        reasons:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/ReasonChoice"
        adjust:
          type:
          - array
          - "null"
          items:
            type: string
        names:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/NameChoice"
        keep:
          type:
          - array
          - "null"
          items:
            type: string
            format: uuid
    ImportResult:
      type: object
      properties:
        id:
          type:
          - string
          - "null"
          format: uuid
        added:
          type: integer
          format: int32
        settled:
          type: integer
          format: int32
        known:
          type: integer
          format: int32
        files:
          type: array
          items:
            $ref: "#/components/schemas/ReadFile"
        players:
          type: array
          items:
            $ref: "#/components/schemas/ImportedPlayer"
        cashBeforeCents:
          type: integer
          format: int64
        cashCents:
          type: integer
          format: int64
        owedCents:
          type: integer
          format: int64
        reasons:
          type: array
          items:
            $ref: "#/components/schemas/FoundReason"
        differences:
          type: array
          items:
            $ref: "#/components/schemas/StoredBalance"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/FileNote"
        withdrawn:
          type: array
          items:
            $ref: "#/components/schemas/WithdrawnRow"
      required:
      - added
      - settled
      - known
      - files
      - players
      - cashBeforeCents
      - cashCents
      - owedCents
      - reasons
      - differences
      - warnings
      - withdrawn
    ImportedPlayer:
      type: object
      properties:
        name:
          type: string
        balanceCents:
          type: integer
          format: int64
        beforeCents:
          type: integer
          format: int64
        created:
          type: boolean
      required:
      - name
      - balanceCents
      - beforeCents
      - created
    Invite:
      type: object
      properties:
        id:
          type: string
          format: uuid
        code:
          type:
          - string
          - "null"
        linkUrl:
          type:
          - string
          - "null"
        vip:
          type: boolean
        state:
          type: string
          enum:
          - open
          - used
          - expired
          - closed
        createdAt:
          type: string
          format: date-time
        expiresAt:
          type: string
          format: date-time
        madeBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        usedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
      required:
      - id
      - vip
      - state
      - createdAt
      - expiresAt
    InvitePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Invite"
        next:
          type:
          - string
          - "null"
      required:
      - items
    InviteQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        state:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - open
            - used
            - expired
            - closed
        madeBy:
          type:
          - string
          - "null"
          format: uuid
        search:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
    InviteTally:
      type: object
      properties:
        open:
          type: integer
          format: int32
        used:
          type: integer
          format: int32
        expired:
          type: integer
          format: int32
        closed:
          type: integer
          format: int32
      required:
      - open
      - used
      - expired
      - closed
    Item:
      type: object
      properties:
        productId:
          type: string
          format: uuid
        quantity:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
      required:
      - productId
      - quantity
    ItemQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        search:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        state:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - stored
            - handed_out
            - lost
        earlier:
          type:
          - boolean
          - "null"
        guestId:
          type:
          - string
          - "null"
          format: uuid
    Joined:
      type: object
      properties:
        accountId:
          type: string
          format: uuid
        tenantId:
          type: string
          format: uuid
        accessToken:
          type: string
        refreshToken:
          type:
          - string
          - "null"
        expiresIn:
          type: integer
          format: int32
      required:
      - accountId
      - tenantId
      - accessToken
      - expiresIn
    Joining:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        code:
          type: string
          minLength: 1
          maxLength: 100
        email:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        password:
          type: string
          minLength: 12
          maxLength: 200
        displayName:
          type: string
          minLength: 1
          maxLength: 50
      required:
      - tenantId
      - code
      - email
      - password
      - displayName
    KeySet:
      type: object
      properties:
        keys:
          type: array
          items:
            $ref: "#/components/schemas/PublicKey"
      required:
      - keys
    KnownGuest:
      type: object
      properties:
        accountId:
          type: string
          format: uuid
        displayName:
          type: string
        passSecret:
          type: string
        dateOfBirth:
          type:
          - string
          - "null"
          format: date
        ageVerified:
          type: boolean
        barred:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Barred"
        suspended:
          type: boolean
        insideSince:
          type:
          - string
          - "null"
          format: date-time
        companionId:
          type:
          - string
          - "null"
          format: uuid
        cloakroomItems:
          type: integer
          format: int32
        visits:
          type: integer
          format: int32
      required:
      - accountId
      - displayName
      - passSecret
      - ageVerified
      - suspended
      - cloakroomItems
      - visits
    LastingName:
      type: object
      properties:
        url:
          type:
          - string
          - "null"
        instance:
          type: string
          format: uuid
      required:
      - instance
    LegalDetails:
      type: object
      properties:
        responsible:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        street:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 120
        postcodeAndCity:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 120
        email:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        phone:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
        vatId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
        register:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        hostingProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        tunnelProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        storageProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        legalForm:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 120
        representative:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        capital:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        liquidation:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        supervisoryAuthority:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 300
        profession:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 600
        businessId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
    LegalDetailsPatch:
      type: object
      properties:
        responsible:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        street:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 120
        postcodeAndCity:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 120
        email:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        phone:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
        vatId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
        register:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        hostingProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        tunnelProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        storageProvider:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        legalForm:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 120
        representative:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        capital:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        liquidation:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        supervisoryAuthority:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 300
        profession:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 600
        businessId:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
    LegalPages:
      type: object
      properties:
        shop:
          $ref: "#/components/schemas/Look"
        imprint:
          type: array
          items:
            $ref: "#/components/schemas/LegalSection"
        privacyNotice:
          type: array
          items:
            $ref: "#/components/schemas/LegalSection"
      required:
      - shop
      - imprint
      - privacyNotice
    LegalSection:
      type: object
      properties:
        heading:
          type: string
        paragraphs:
          type: array
          items:
            type: string
      required:
      - heading
      - paragraphs
    Level:
      type: object
      properties:
        level:
          type: integer
          format: int32
        at:
          type: string
          format: date-time
      required:
      - level
      - at
    Lifting:
      type: object
      properties:
        reason:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 2000
    Light:
      type: object
      properties:
        effect:
          type: string
          enum:
          - steady
          - pulse
          - cycle
          - strobe
          - beat
          - level
        colors:
          minLength: 1
          maxLength: 7
          pattern: "^#\\p{XDigit}{6}$"
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 7
            pattern: "^#\\p{XDigit}{6}$"
        intensity:
          type: integer
          format: int32
          minimum: 1
          maximum: 100
        beatMs:
          type:
          - integer
          - "null"
          format: int32
          minimum: 100
          maximum: 10000
        beatAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - effect
      - colors
      - intensity
    LightPlan:
      type: object
      properties:
        effect:
          type: string
          enum:
          - steady
          - pulse
          - cycle
          - strobe
          - beat
          - level
        colors:
          type: array
          items:
            type: string
        intensity:
          type: integer
          format: int32
        periodMs:
          type: integer
          format: int32
        origin:
          type: string
          format: date-time
      required:
      - effect
      - colors
      - intensity
      - periodMs
      - origin
    Line:
      type: object
      properties:
        productId:
          type:
          - string
          - "null"
          format: uuid
        name:
          type: string
        quantity:
          type: integer
          format: int32
        priceCents:
          type: integer
          format: int32
        minAge:
          type:
          - integer
          - "null"
          format: int32
      required:
      - name
      - quantity
      - priceCents
    LinkToken:
      type: object
      properties:
        token:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - token
    LiveEvent:
      type: object
      properties:
        type:
          type: string
        id:
          type:
          - string
          - "null"
          format: uuid
        show:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Show"
        level:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Level"
      required:
      - type
    LiveHello:
      type: object
      properties:
        accessToken:
          type:
          - string
          - "null"
        tenantId:
          type:
          - string
          - "null"
          format: uuid
        device:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/DeviceProof"
        shop:
          type:
          - string
          - "null"
          format: uuid
    LocalPasswordReset:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
        email:
          type: string
          minLength: 1
          maxLength: 254
        newPassword:
          type: string
          minLength: 12
          maxLength: 200
        passphrase:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
      required:
      - folderToken
      - email
      - newPassword
    Look:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        accentColor:
          type: string
        logoUrl:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - accentColor
    Loudness:
      type: object
      properties:
        level:
          type: integer
          format: int32
          minimum: 0
          maximum: 100
      required:
      - level
    MailAvailability:
      type: object
      properties:
        coverage:
          type: string
          enum:
          - none
          - some
          - all
      required:
      - coverage
    MailSettings:
      type: object
      properties:
        host:
          type: string
          minLength: 1
          maxLength: 253
          pattern: "^[\\w.:-]+$"
        port:
          type: integer
          format: int32
          minimum: 1
          maximum: 65535
        security:
          type: string
          enum:
          - starttls
          - tls
          - none
        user:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 254
          pattern: "^\\P{Cntrl}+$"
        password:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        from:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
      required:
      - host
      - port
      - security
      - from
    MailStatus:
      type: object
      properties:
        setUp:
          type: boolean
        editable:
          type: boolean
        settings:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/MailSettings"
        lastSentAt:
          type:
          - string
          - "null"
          format: date-time
        failure:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - unreachable
            - encryption
            - login
            - rejected
        waiting:
          type: integer
          format: int32
      required:
      - setUp
      - editable
      - waiting
    ManifestIcon:
      type: object
      properties:
        src:
          type: string
        sizes:
          type: string
        type:
          type: string
        purpose:
          type: string
      required:
      - src
      - sizes
      - type
      - purpose
    Member:
      type: object
      properties:
        id:
          type: string
          format: uuid
        tenant:
          $ref: "#/components/schemas/Tenant"
        role:
          type: string
          enum:
          - owner
          - admin
          - member
        email:
          type: string
        emailConfirmed:
          type: boolean
        mailSetUp:
          type: boolean
        profile:
          $ref: "#/components/schemas/Profile"
        joinedAt:
          type: string
          format: date-time
        suspended:
          type: boolean
        unreadNotices:
          type: integer
          format: int32
      required:
      - id
      - tenant
      - role
      - email
      - emailConfirmed
      - mailSetUp
      - profile
      - joinedAt
      - suspended
      - unreadNotices
    MemberData:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        profile:
          $ref: "#/components/schemas/Profile"
        joinedAt:
          type: string
          format: date-time
        lastSeenAt:
          type: string
          format: date-time
        notices:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        events:
          type: array
          items:
            $ref: "#/components/schemas/Event"
        areas:
          $ref: "#/components/schemas/StringObjectMap"
      required:
      - tenantId
      - profile
      - joinedAt
      - lastSeenAt
      - notices
      - events
      - areas
    MemberFile:
      type: object
      properties:
        member:
          $ref: "#/components/schemas/CommunityMember"
        guests:
          $ref: "#/components/schemas/Guests"
        invites:
          $ref: "#/components/schemas/InviteTally"
        ancestors:
          type: array
          items:
            $ref: "#/components/schemas/Person"
        suspension:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Sanction"
        sanctions:
          type: array
          items:
            $ref: "#/components/schemas/Sanction"
        applications:
          type: array
          items:
            $ref: "#/components/schemas/Application"
        notes:
          type: array
          items:
            $ref: "#/components/schemas/Note"
      required:
      - member
      - guests
      - invites
      - ancestors
      - sanctions
      - applications
      - notes
    MemberQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        search:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 254
        rank:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - unverified
            - verified
            - trusted
            - organizer
            - moderator
            - admin
        suspended:
          type:
          - boolean
          - "null"
        unconfirmed:
          type:
          - boolean
          - "null"
    Membership:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        name:
          type: string
        role:
          type: string
          enum:
          - owner
          - admin
          - member
        areas:
          type: array
          items:
            type: string
            enum:
            - stamps
            - community
            - club
            - cashbox
      required:
      - tenantId
      - name
      - role
      - areas
    Menu:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/MenuItem"
        refusal:
          type:
          - string
          - "null"
        remainingCents:
          type:
          - integer
          - "null"
          format: int32
      required:
      - items
    MenuItem:
      type: object
      properties:
        product:
          $ref: "#/components/schemas/Product"
        refusal:
          type:
          - string
          - "null"
      required:
      - product
    Message:
      type: object
      properties:
        id:
          type: string
          format: uuid
        number:
          type: integer
          format: int32
        sender:
          $ref: "#/components/schemas/Person"
        sentAt:
          type: string
          format: date-time
        text:
          type:
          - string
          - "null"
        picture:
          type: boolean
        fleetingSeconds:
          type:
          - integer
          - "null"
          format: int32
        goesAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - id
      - number
      - sender
      - sentAt
      - picture
    MessagePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Message"
        next:
          type:
          - string
          - "null"
      required:
      - items
    MessageQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        after:
          type:
          - integer
          - "null"
          format: int32
          minimum: 0
          maximum: 1000000000
    Moderation:
      type: object
      properties:
        email:
          type: string
        emailConfirmed:
          type: boolean
        emailFlagged:
          type: boolean
        suspended:
          type: boolean
        credits:
          type:
          - integer
          - "null"
          format: int32
        invitedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        joinedWith:
          type:
          - string
          - "null"
        byCampaign:
          type: boolean
      required:
      - email
      - emailConfirmed
      - emailFlagged
      - suspended
      - byCampaign
    MonthSums:
      type: object
      properties:
        month:
          type: string
          format: date
        fines:
          type: integer
          format: int64
        drinks:
          type: integer
          format: int64
        dues:
          type: integer
          format: int64
        paid:
          type: integer
          format: int64
        income:
          type: integer
          format: int64
        expenses:
          type: integer
          format: int64
        moneyIn:
          type: integer
          format: int64
        moneyOut:
          type: integer
          format: int64
      required:
      - month
      - fines
      - drinks
      - dues
      - paid
      - income
      - expenses
      - moneyIn
      - moneyOut
    MoveCompletion:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        releaseCode:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - tenantId
      - releaseCode
    MovePreview:
      type: object
      properties:
        totals:
          $ref: "#/components/schemas/MoveTotals"
        schemaVersion:
          type: integer
          format: int32
      required:
      - totals
      - schemaVersion
    MoveTotals:
      type: object
      properties:
        totals:
          type: array
          items:
            $ref: "#/components/schemas/Total"
      required:
      - totals
    MovedCard:
      type: object
      properties:
        shop:
          type: string
          format: uuid
        code:
          type: string
      required:
      - shop
      - code
    MovedTo:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        url:
          type: string
        direct:
          type: array
          items:
            type: string
        fingerprint:
          type:
          - string
          - "null"
        releaseCode:
          type: string
      required:
      - tenantId
      - url
      - direct
      - releaseCode
    NameChoice:
      type: object
      properties:
        name:
          type: string
        playerId:
          type: string
          format: uuid
      required:
      - name
      - playerId
    NameQuery:
      type: object
      properties:
        search:
          type: string
          minLength: 1
          maxLength: 50
      required:
      - search
    NamedClub:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        shortName:
          type: string
      required:
      - id
      - name
      - shortName
    NewAppCounter:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 60
        publicKey:
          type: string
          minLength: 1
          maxLength: 43
      required:
      - name
      - publicKey
    NewApplication:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 2000
        recommender:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 254
      required:
      - reason
    NewBar:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 500
        until:
          type:
          - string
          - "null"
          format: date-time
      required:
      - reason
    NewBlanks:
      type: object
      properties:
        count:
          type: integer
          format: int32
          minimum: 1
          maximum: 200
      required:
      - count
    NewBlock:
      type: object
      properties:
        address:
          type: string
          minLength: 1
          maxLength: 60
        hours:
          type: integer
          format: int32
          minimum: 1
          maximum: 4320
      required:
      - address
      - hours
    NewBooking:
      type: object
      properties:
        night:
          type: string
          format: date
        people:
          type: integer
          format: int32
          minimum: 2
          maximum: 500
        wishes:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 500
      required:
      - night
      - people
    NewCampaignCode:
      type: object
      properties:
        maxUses:
          type: integer
          format: int32
          minimum: 1
          maximum: 1000000
        validDays:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 3650
        validMonths:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 120
        code:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
        purpose:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
        eventId:
          type:
          - string
          - "null"
          format: uuid
      required:
      - maxUses
    NewCharge:
      type: object
      properties:
        playerIds:
          type: array
          items:
            type: string
            format: uuid
        priceId:
          type:
          - string
          - "null"
          format: uuid
        reason:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        cents:
          type:
          - integer
          - "null"
          format: int32
          minimum: 0
          maximum: 100000000
        quantity:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 20
        split:
          type:
          - boolean
          - "null"
        day:
          type:
          - string
          - "null"
          format: date
      required:
      - playerIds
    NewChat:
      type: object
      properties:
        with:
          type: array
          items:
            type: string
            format: uuid
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 50
      required:
      - with
    NewCorrection:
      type: object
      properties:
        playerId:
          type: string
          format: uuid
        cents:
          type: integer
          format: int32
          minimum: -100000000
          maximum: 100000000
        place:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - tin
            - bank
        reason:
          type: string
          minLength: 1
          maxLength: 200
        day:
          type:
          - string
          - "null"
          format: date
      required:
      - playerId
      - cents
      - reason
    NewDeviceLink:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 60
        station:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - counter
            - door
            - bar
            - waiter
            - cloakroom
            - dj
    NewDraw:
      type: object
      properties:
        winners:
          type: integer
          format: int32
          minimum: 1
          maximum: 20
        number:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 99
        productId:
          type:
          - string
          - "null"
          format: uuid
        prize:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 80
      required:
      - winners
    NewDue:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        cents:
          type: integer
          format: int32
          minimum: 1
          maximum: 100000000
        playerIds:
          type:
          - array
          - "null"
          items:
            type: string
            format: uuid
        exempt:
          type:
          - array
          - "null"
          items:
            type: string
            format: uuid
        day:
          type:
          - string
          - "null"
          format: date
      required:
      - name
      - cents
    NewFlag:
      type: object
      properties:
        email:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        reason:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
      required:
      - email
    NewGuest:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        email:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        password:
          type: string
          minLength: 12
          maxLength: 200
        displayName:
          type: string
          minLength: 1
          maxLength: 50
        dateOfBirth:
          type:
          - string
          - "null"
          format: date
      required:
      - tenantId
      - email
      - password
      - displayName
    NewInvite:
      type: object
      properties:
        vip:
          type:
          - boolean
          - "null"
        validDays:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 365
    NewItem:
      type: object
      properties:
        description:
          type: string
          minLength: 1
          maxLength: 100
        pass:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 500
        guestId:
          type:
          - string
          - "null"
          format: uuid
        id:
          type:
          - string
          - "null"
          format: uuid
      required:
      - description
    NewMembership:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 40
        displayName:
          type: string
          minLength: 1
          maxLength: 50
      required:
      - code
      - displayName
    NewMessage:
      type: object
      properties:
        text:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 2000
        pictureId:
          type:
          - string
          - "null"
          format: uuid
        fleetingSeconds:
          type:
          - integer
          - "null"
          format: int32
          minimum: 5
          maximum: 3600
    NewOrder:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Item"
        table:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 20
        payment:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - cash
            - card
        pass:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 500
        confirmedAge:
          type:
          - integer
          - "null"
          format: int32
          minimum: 0
          maximum: 99
        asWaiter:
          type:
          - boolean
          - "null"
      required:
      - items
    NewParticipant:
      type: object
      properties:
        friendId:
          type: string
          format: uuid
      required:
      - friendId
    NewPass:
      type: object
      properties:
        vendor:
          type: string
          enum:
          - apple
          - google
        language:
          type: string
          minLength: 1
          maxLength: 2
          pattern: ^de|en$
      required:
      - vendor
      - language
    NewPayment:
      type: object
      properties:
        playerId:
          type: string
          format: uuid
        cents:
          type: integer
          format: int32
          minimum: 1
          maximum: 100000000
        kind:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - FINE
            - DRINK
            - DUE
            - PAYMENT
            - DEPOSIT
            - TRANSFER
            - PAYOUT
            - ADJUSTMENT
            - OPENING
            - INCOME
            - EXPENSE
            - MOVE
        place:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - tin
            - bank
        toPlayerId:
          type:
          - string
          - "null"
          format: uuid
        settles:
          type:
          - array
          - "null"
          items:
            type: string
            format: uuid
        reason:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
        day:
          type:
          - string
          - "null"
          format: date
      required:
      - playerId
      - cents
    NewProposal:
      type: object
      properties:
        shortName:
          type: string
          minLength: 1
          maxLength: 30
        groupName:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 80
      required:
      - shortName
    NewReminders:
      type: object
      properties:
        playerIds:
          type: array
          items:
            type: string
            format: uuid
        shared:
          type:
          - boolean
          - "null"
      required:
      - playerIds
    NewReport:
      type: object
      properties:
        reason:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 500
    NewReversal:
      type: object
      properties:
        reason:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
    NewSeason:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 80
        rank:
          type: string
          enum:
          - unverified
          - verified
          - trusted
          - organizer
          - moderator
          - admin
        credits:
          type: integer
          format: int32
          minimum: 1
          maximum: 1000
        lastDay:
          type: string
          format: date
      required:
      - name
      - rank
      - credits
      - lastDay
    NewStampCode:
      type: object
      properties:
        count:
          type:
          - integer
          - "null"
          format: int32
          minimum: 1
          maximum: 50
        replaces:
          type:
          - array
          - "null"
          items:
            type: string
            format: uuid
    NewSuspension:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          maxLength: 2000
        until:
          type:
          - string
          - "null"
          format: date-time
      required:
      - text
    NewTeamEntry:
      type: object
      properties:
        kind:
          type: string
          enum:
          - FINE
          - DRINK
          - DUE
          - PAYMENT
          - DEPOSIT
          - TRANSFER
          - PAYOUT
          - ADJUSTMENT
          - OPENING
          - INCOME
          - EXPENSE
          - MOVE
        cents:
          type: integer
          format: int32
          minimum: -100000000
          maximum: 100000000
        place:
          type: string
          enum:
          - tin
          - bank
        reason:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
        day:
          type:
          - string
          - "null"
          format: date
      required:
      - kind
      - cents
      - place
    NewTeammate:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 40
        email:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        password:
          type: string
          minLength: 12
          maxLength: 200
        displayName:
          type: string
          minLength: 1
          maxLength: 50
      required:
      - code
      - email
      - password
      - displayName
    NewTenant:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 80
        areas:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - stamps
            - community
            - club
            - cashbox
    NightFigures:
      type: object
      properties:
        night:
          type: string
          format: date
        insideNow:
          type:
          - integer
          - "null"
          format: int32
        capacity:
          type:
          - integer
          - "null"
          format: int32
        guests:
          type: integer
          format: int32
        newGuests:
          type: integer
          format: int32
        returningGuests:
          type: integer
          format: int32
        walkIns:
          type: integer
          format: int32
        timeline:
          type: array
          items:
            $ref: "#/components/schemas/HeadCount"
        peak:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/HeadCount"
        ageGroups:
          type: array
          items:
            $ref: "#/components/schemas/AgeShare"
        meanAge:
          type:
          - number
          - "null"
          format: double
        orders:
          type: integer
          format: int32
        products:
          type: array
          items:
            $ref: "#/components/schemas/ProductSales"
        meanWaitSeconds:
          type:
          - integer
          - "null"
          format: int32
        waitingOrders:
          type: integer
          format: int32
        itemsLeft:
          type: integer
          format: int32
      required:
      - night
      - guests
      - newGuests
      - returningGuests
      - walkIns
      - timeline
      - ageGroups
      - orders
      - products
      - waitingOrders
      - itemsLeft
    NightQuery:
      type: object
      properties:
        night:
          type:
          - string
          - "null"
          format: date
    NightSummary:
      type: object
      properties:
        night:
          type: string
          format: date
        guests:
          type: integer
          format: int32
        walkIns:
          type: integer
          format: int32
        orders:
          type: integer
          format: int32
      required:
      - night
      - guests
      - walkIns
      - orders
    NightSummaryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/NightSummary"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Note:
      type: object
      properties:
        at:
          type: string
          format: date-time
        by:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        text:
          type: string
      required:
      - at
      - text
    Notice:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        kind:
          type: string
        title:
          type: string
        text:
          type: string
        read:
          type: boolean
      required:
      - id
      - at
      - kind
      - title
      - text
      - read
    NoticePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Notice"
        next:
          type:
          - string
          - "null"
      required:
      - items
    NoticeQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        language:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 35
    NoticesRead:
      type: object
      properties:
        upTo:
          type: string
          format: uuid
      required:
      - upTo
    Offer:
      type: object
      properties:
        title:
          type: string
        body:
          type:
          - string
          - "null"
      required:
      - title
    OfferSettings:
      type: object
      properties:
        title:
          type: string
          minLength: 0
          maxLength: 80
        body:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 280
        firstDay:
          type:
          - string
          - "null"
          format: date
        lastDay:
          type:
          - string
          - "null"
          format: date
        active:
          type: boolean
      required:
      - title
      - active
    OfferSettingsPatch:
      type: object
      properties:
        title:
          type: string
          minLength: 0
          maxLength: 80
        body:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 280
        firstDay:
          type:
          - string
          - "null"
          format: date
        lastDay:
          type:
          - string
          - "null"
          format: date
        active:
          type: boolean
    Order:
      type: object
      properties:
        id:
          type: string
          format: uuid
        number:
          type: integer
          format: int32
        status:
          type: string
          enum:
          - open
          - preparing
          - ready
          - served
          - cancelled
        items:
          type: array
          items:
            $ref: "#/components/schemas/Line"
        totalCents:
          type: integer
          format: int64
        table:
          type:
          - string
          - "null"
        payment:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - cash
            - card
        guest:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        perk:
          type: boolean
        placedAt:
          type: string
          format: date-time
        changedAt:
          type: string
          format: date-time
        refusal:
          type:
          - string
          - "null"
        takenBy:
          type:
          - string
          - "null"
        takenByCaller:
          type: boolean
      required:
      - id
      - number
      - status
      - items
      - totalCents
      - perk
      - placedAt
      - changedAt
      - takenByCaller
    OrderPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Order"
        next:
          type:
          - string
          - "null"
      required:
      - items
    OrderQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        done:
          type:
          - boolean
          - "null"
    OrderRules:
      type: object
      properties:
        needsPhone:
          type:
          - boolean
          - "null"
        hidesRestricted:
          type: boolean
      required:
      - hidesRestricted
    OrderRulesPatch:
      type: object
      properties:
        needsPhone:
          type:
          - boolean
          - "null"
        hidesRestricted:
          type: boolean
    OrderStep:
      type: object
      properties:
        status:
          type: string
          enum:
          - open
          - preparing
          - ready
          - served
          - cancelled
      required:
      - status
    OwnRestraint:
      type: object
      properties:
        tenantId:
          type: string
          format: uuid
        tenantName:
          type: string
        kind:
          type: string
          enum:
          - removal
          - suspension
          - bar
          - date_of_birth
          - waiting_time
          - used_code
          - used_perk
          - rank_credits
          - season_bonus
          - order_limit
          - chat_block
          - reported_message
          - flag
        value:
          type:
          - string
          - "null"
        displayName:
          type:
          - string
          - "null"
        note:
          type:
          - string
          - "null"
        since:
          type:
          - string
          - "null"
          format: date-time
        endsAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - tenantId
      - tenantName
      - kind
    PageQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
    Participant:
      type: object
      properties:
        person:
          $ref: "#/components/schemas/Person"
        joinedAfter:
          type: integer
          format: int32
        seenUpTo:
          type: integer
          format: int32
      required:
      - person
      - joinedAfter
      - seenUpTo
    Party:
      type: object
      properties:
        numbers:
          type: array
          items:
            type: integer
            format: int32
        picked:
          type:
          - integer
          - "null"
          format: int32
        activeUntil:
          type:
          - string
          - "null"
          format: date-time
        prizes:
          type: array
          items:
            $ref: "#/components/schemas/Prize"
      required:
      - numbers
      - prizes
    PartyNumber:
      type: object
      properties:
        number:
          type: integer
          format: int32
        active:
          type: integer
          format: int32
        adults:
          type: integer
          format: int32
      required:
      - number
      - active
      - adults
    PassLink:
      type: object
      properties:
        serial:
          type: string
          minLength: 1
          maxLength: 100
        until:
          type: string
          format: date-time
        key:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - serial
      - until
      - key
    PassesSince:
      type: object
      properties:
        passesUpdatedSince:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 8000
    PasswordChange:
      type: object
      properties:
        currentPassword:
          type: string
          minLength: 1
          maxLength: 200
        newPassword:
          type: string
          minLength: 12
          maxLength: 200
      required:
      - currentPassword
      - newPassword
    PasswordCheck:
      type: object
      properties:
        password:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - password
    PasswordReset:
      type: object
      properties:
        token:
          type: string
          minLength: 1
          maxLength: 200
        newPassword:
          type: string
          minLength: 12
          maxLength: 200
      required:
      - token
      - newPassword
    PastImport:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        by:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        files:
          type: array
          items:
            type: string
        added:
          type: integer
          format: int32
        settled:
          type: integer
          format: int32
        reversedAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - id
      - at
      - files
      - added
      - settled
    PastImportPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PastImport"
        next:
          type:
          - string
          - "null"
      required:
      - items
    PendingPayment:
      type: object
      properties:
        id:
          type: string
          format: uuid
        payment:
          $ref: "#/components/schemas/NewPayment"
        playerName:
          type: string
        recordedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        recordedAt:
          type: string
          format: date-time
      required:
      - id
      - payment
      - playerName
      - recordedAt
    PendingPaymentPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PendingPayment"
        next:
          type:
          - string
          - "null"
      required:
      - items
    PermissionSetting:
      type: object
      properties:
        permission:
          type: string
          enum:
          - invite
          - recommend
          - see_members
          - give_vip_invite
          - create_events
          - review_applications
          - manage_invites
          - choose_validity
          - suspend_members
        fromRank:
          type: string
          enum:
          - unverified
          - verified
          - trusted
          - organizer
          - moderator
          - admin
        changedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        changedAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - permission
      - fromRank
    PermissionValue:
      type: object
      properties:
        permission:
          type: string
          enum:
          - invite
          - recommend
          - see_members
          - give_vip_invite
          - create_events
          - review_applications
          - manage_invites
          - choose_validity
          - suspend_members
        fromRank:
          type: string
          enum:
          - unverified
          - verified
          - trusted
          - organizer
          - moderator
          - admin
      required:
      - permission
      - fromRank
    Person:
      type: object
      properties:
        id:
          type: string
          format: uuid
        displayName:
          type: string
      required:
      - id
      - displayName
    PersonPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Person"
        next:
          type:
          - string
          - "null"
      required:
      - items
    PhoneCheck:
      type: object
      properties:
        phone:
          type: string
        expiresAt:
          type: string
          format: date-time
        failed:
          type: boolean
      required:
      - phone
      - expiresAt
      - failed
    PhoneCode:
      type: object
      properties:
        code:
          type: string
          minLength: 6
          maxLength: 6
          pattern: "^\\d{6}$"
      required:
      - code
    PhoneNumber:
      type: object
      properties:
        phone:
          type: string
          minLength: 1
          maxLength: 40
      required:
      - phone
    Pick:
      type: object
      properties:
        number:
          type: integer
          format: int32
          minimum: 1
          maximum: 99
      required:
      - number
    Plan:
      type: object
      properties:
        plan:
          type: string
          enum:
          - starter
          - plus
          - premium
        limit:
          type:
          - integer
          - "null"
          format: int32
        devicesAllowed:
          type:
          - integer
          - "null"
          format: int32
        referralsAllowed:
          type: boolean
        centsPerMonth:
          type:
          - integer
          - "null"
          format: int32
      required:
      - plan
      - referralsAllowed
    PlanChoice:
      type: object
      properties:
        plan:
          type: string
          enum:
          - starter
          - plus
          - premium
      required:
      - plan
    PlanPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Plan"
        next:
          type:
          - string
          - "null"
      required:
      - items
    PlanUse:
      type: object
      properties:
        plan:
          type: string
          enum:
          - starter
          - plus
          - premium
        stampsUsed:
          type: integer
          format: int32
        limit:
          type:
          - integer
          - "null"
          format: int32
        devicesAllowed:
          type:
          - integer
          - "null"
          format: int32
        devicesUsed:
          type: integer
          format: int32
        referralsAllowed:
          type: boolean
        plansOffered:
          type: boolean
      required:
      - plan
      - stampsUsed
      - devicesUsed
      - referralsAllowed
      - plansOffered
    Player:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        label:
          type: string
        balanceCents:
          type: integer
          format: int64
        paidCents:
          type: integer
          format: int64
        unpaidCents:
          type: integer
          format: int64
        active:
          type: boolean
        anonymous:
          type: boolean
        nickname:
          type:
          - string
          - "null"
        memberId:
          type:
          - string
          - "null"
          format: uuid
        photoVersion:
          type:
          - string
          - "null"
        email:
          type:
          - string
          - "null"
        phone:
          type:
          - string
          - "null"
        notes:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - label
      - balanceCents
      - paidCents
      - unpaidCents
      - active
      - anonymous
    PlayerAccount:
      type: object
      properties:
        player:
          $ref: "#/components/schemas/Player"
        open:
          type: array
          items:
            $ref: "#/components/schemas/BookEntry"
        creditCents:
          type: integer
          format: int64
        pending:
          type: array
          items:
            $ref: "#/components/schemas/PendingPayment"
        payment:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/BankDetails"
      required:
      - player
      - open
      - creditCents
      - pending
    PlayerChoice:
      type: object
      properties:
        playerId:
          type:
          - string
          - "null"
          format: uuid
    PlayerDetails:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        nickname:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 50
        email:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 254
          pattern: "^\\s*|\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        phone:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 40
        notes:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 1000
        active:
          type:
          - boolean
          - "null"
        memberId:
          type:
          - string
          - "null"
          format: uuid
      required:
      - name
    PlayerDetailsPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        nickname:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 50
        email:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 254
          pattern: "^\\s*|\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        phone:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 40
        notes:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 1000
        active:
          type:
          - boolean
          - "null"
        memberId:
          type:
          - string
          - "null"
          format: uuid
    PlayerPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Player"
        next:
          type:
          - string
          - "null"
      required:
      - items
    PlayerQuery:
      type: object
      properties:
        byBalance:
          type:
          - boolean
          - "null"
    PlayerShare:
      type: object
      properties:
        playerId:
          type: string
          format: uuid
        cents:
          type: integer
          format: int32
          minimum: 1
          maximum: 100000000
      required:
      - playerId
      - cents
    Posting:
      type: object
      properties:
        id:
          type: string
          format: uuid
        entries:
          type: array
          items:
            $ref: "#/components/schemas/BookEntry"
        pending:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/PendingPayment"
        undoUntil:
          type: string
          format: date-time
      required:
      - id
      - entries
      - undoUntil
    Preferences:
      type: object
      properties:
        language:
          type: string
          minLength: 1
          maxLength: 2
          pattern: ^de|en$
        namedByDj:
          type: boolean
        birthdayOffer:
          type: boolean
      required:
      - language
      - namedByDj
      - birthdayOffer
    PreferencesPatch:
      type: object
      properties:
        language:
          type: string
          minLength: 1
          maxLength: 2
          pattern: ^de|en$
        namedByDj:
          type: boolean
        birthdayOffer:
          type: boolean
    Price:
      type: object
      properties:
        id:
          type: string
          format: uuid
        kind:
          type: string
          enum:
          - FINE
          - DRINK
          - DUE
          - PAYMENT
          - DEPOSIT
          - TRANSFER
          - PAYOUT
          - ADJUSTMENT
          - OPENING
          - INCOME
          - EXPENSE
          - MOVE
        name:
          type: string
        cents:
          type: integer
          format: int32
        timesBooked:
          type: integer
          format: int32
      required:
      - id
      - kind
      - name
      - cents
      - timesBooked
    PriceDetails:
      type: object
      properties:
        kind:
          type: string
          enum:
          - FINE
          - DRINK
          - DUE
          - PAYMENT
          - DEPOSIT
          - TRANSFER
          - PAYOUT
          - ADJUSTMENT
          - OPENING
          - INCOME
          - EXPENSE
          - MOVE
        name:
          type: string
          minLength: 1
          maxLength: 100
        cents:
          type: integer
          format: int32
          minimum: 0
          maximum: 100000000
      required:
      - kind
      - name
      - cents
    PriceDetailsPatch:
      type: object
      properties:
        kind:
          type: string
          enum:
          - FINE
          - DRINK
          - DUE
          - PAYMENT
          - DEPOSIT
          - TRANSFER
          - PAYOUT
          - ADJUSTMENT
          - OPENING
          - INCOME
          - EXPENSE
          - MOVE
        name:
          type: string
          minLength: 1
          maxLength: 100
        cents:
          type: integer
          format: int32
          minimum: 0
          maximum: 100000000
    PricePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Price"
        next:
          type:
          - string
          - "null"
      required:
      - items
    PrintableCard:
      type: object
      properties:
        cardCode:
          type: string
        cardNumber:
          type: string
        terms:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/CampaignTerms"
      required:
      - cardCode
      - cardNumber
    PrintableCardPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PrintableCard"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Prize:
      type: object
      properties:
        name:
          type: string
        code:
          type: string
        wonAt:
          type: string
          format: date-time
        redeemedAt:
          type:
          - string
          - "null"
          format: date-time
        refusal:
          type:
          - string
          - "null"
      required:
      - name
      - code
      - wonAt
    PrizeCode:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 500
      required:
      - code
    PrizeProduct:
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
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
          format: int32
        detail:
          type: string
        error_code:
          type: string
          examples:
          - INVALID_REQUEST
          - IDEMPOTENCY_KEY_REQUIRED
          - TENANT_REQUIRED
          - TOKEN_INVALID
          - TOKEN_EXPIRED
          - PICTURE_INVALID
          - FOLDER_NOT_WRITABLE
          - PHONE_INVALID
          - PUSH_SERVICE_UNKNOWN
          - UNAUTHENTICATED
          - INVALID_CREDENTIALS
          - SESSION_EXPIRED
          - FORBIDDEN
          - SETUP_TOKEN_INVALID
          - DEVICE_PROOF_INVALID
          - DEVICE_UNKNOWN
          - DEVICE_BLOCKED
          - WRONG_STATION
          - CLOCK_SKEW
          - AREA_NOT_ENABLED
          - TENANT_SUSPENDED
          - WRONG_PASSWORD
          - WRONG_PASSPHRASE
          - PLAN_NOT_ALLOWED
          - MAIL_SET_BY_OPERATOR
          - SET_BY_OPERATOR
          - HTTPS_REQUIRED
          - MEMBER_SUSPENDED
          - MEMBER_REMOVED
          - STILL_SUSPENDED
          - RANK_TOO_LOW
          - NOT_FOR_ONESELF
          - INVITE_REQUIRED
          - PHONE_COUNTRY_NOT_SERVED
          - NOT_FOUND
          - METHOD_NOT_ALLOWED
          - REQUEST_TIMEOUT
          - EMAIL_TAKEN
          - TOKEN_REUSE
          - DEVICE_KEY_TAKEN
          - MAIL_NOT_SET_UP
          - ALREADY_MEMBER
          - OWNER_CANNOT_LEAVE
          - CONFIRM_BY_MAIL
          - EVENT_OVER
          - ALREADY_DECIDED
          - SMS_NOT_SET_UP
          - TENANT_ALREADY_HERE
          - TENANT_HAS_MEMBERS
          - MOVE_ENDED
          - MOVE_TOTALS_DIFFER
          - TENANT_MOVED
          - PAYLOAD_TOO_LARGE
          - IDEMPOTENCY_KEY_REUSED
          - INVITE_INVALID
          - PDF_TOO_LONG
          - MOVE_FILE_INVALID
          - MOVE_FROM_NEWER_VERSION
          - RATE_LIMITED
          - INTERNAL_ERROR
          - SERVICE_UNAVAILABLE
          - TOKEN_ISSUE_PAUSED
          - JOBS_STALLED
          - STORAGE_FULL
          - SHOP_REQUIRED
          - RECOVERY_CODE_INVALID
          - PASS_CERTIFICATE_UNREADABLE
          - PASS_CERTIFICATE_WRONG
          - PASS_CERTIFICATE_EXPIRED
          - PASS_INTERMEDIATE_MISSING
          - GOOGLE_KEY_UNREADABLE
          - CARD_REQUIRED
          - STAMP_COUNT_NOT_ALLOWED
          - REFERRALS_DISABLED
          - ONE_TIME_CODE_REQUIRED
          - CARD_CODE_REQUIRED
          - RECENTLY_HANDED_OVER
          - NO_REWARD_AVAILABLE
          - REFERRAL_TENANT_MISMATCH
          - ALREADY_TAKEN_BACK
          - NOTHING_TO_UNDO
          - JUST_STAMPED
          - JUST_REDEEMED
          - CARD_NOT_STARTED
          - WALLET_NOT_OFFERED
          - SELF_REFERRAL_BLOCKED
          - REFERRAL_LIMIT_REACHED
          - PASS_INVALID
          - PHONE_CODE_WRONG
          - FEATURE_OFF
          - GUEST_BARRED
          - NOT_CHECKED_IN
          - PHONE_NOT_VERIFIED
          - AGE_RESTRICTED
          - AGE_NOT_VERIFIED
          - ORDER_LIMIT_REACHED
          - GUEST_MUST_LEAVE
          - NOT_BIRTHDAY
          - NOT_FRIENDS
          - SHORT_NAME_TAKEN
          - ALREADY_IN_GROUP
          - DATE_OF_BIRTH_SET
          - TRUST_NOT_POSSIBLE
          - CLUB_FULL
          - PRODUCT_UNAVAILABLE
          - ORDER_MOVED_ON
          - ALREADY_HANDED_OUT
          - CANNOT_BE_UNDONE
          - PERK_USED
          - ALREADY_ASKED
          - NOBODY_TO_DRAW
          - CHAT_FULL
          - COMPANION_NOT_ALLOWED
          - TICKET_UNKNOWN
          - PRIZE_UNKNOWN
          - FRIEND_CODE_UNKNOWN
          - CODE_ALREADY_USED
          - ADDRESS_BLOCKED
          - NO_INVITE_CREDITS
          - INVITE_NOT_OPEN
          - CODE_TAKEN
          - NOT_READY_TO_APPLY
          - ALREADY_APPEALED
          - CODE_NOT_ALLOWED
          - RECOMMENDER_UNKNOWN
          - TYPED_CODES_PAUSED
          - IBAN_INVALID
          - BOOKING_IS_FOR_ADMINS
          - UNDO_NOT_ALLOWED
          - TEAM_ARCHIVED
          - ALREADY_REVERSED
          - PLAYER_HAS_ENTRIES
          - PLAYER_ANONYMOUS
          - ALREADY_LINKED
          - IMPORT_NOT_LATEST
          - SEASON_CLOSED
          - SEASON_NOT_LATEST
          - IMPORT_UNREADABLE
        correlation_id:
          type: string
        field:
          type:
          - string
          - "null"
        expected:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Expected"
        retry_after:
          type:
          - integer
          - "null"
          format: int32
        faults:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/FileNote"
        moved_to:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/MovedTo"
      required:
      - type
      - title
      - status
      - detail
      - error_code
      - correlation_id
    Product:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        category:
          type: string
          enum:
          - beer
          - wine
          - spirits
          - softdrinks
          - food
          - other
        priceCents:
          type: integer
          format: int32
        minAge:
          type:
          - integer
          - "null"
          format: int32
        requiresAgeVerification:
          type: boolean
        available:
          type: boolean
        description:
          type:
          - string
          - "null"
        pictureVersion:
          type:
          - string
          - "null"
      required:
      - id
      - name
      - category
      - priceCents
      - requiresAgeVerification
      - available
    ProductDetails:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 80
        category:
          type: string
          enum:
          - beer
          - wine
          - spirits
          - softdrinks
          - food
          - other
        priceCents:
          type: integer
          format: int32
          minimum: 0
          maximum: 1000000
        minAge:
          type:
          - integer
          - "null"
          format: int32
          minimum: 0
          maximum: 99
        requiresAgeVerification:
          type:
          - boolean
          - "null"
        available:
          type:
          - boolean
          - "null"
        description:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 300
      required:
      - name
      - category
      - priceCents
    ProductDetailsPatch:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 80
        category:
          type: string
          enum:
          - beer
          - wine
          - spirits
          - softdrinks
          - food
          - other
        priceCents:
          type: integer
          format: int32
          minimum: 0
          maximum: 1000000
        minAge:
          type:
          - integer
          - "null"
          format: int32
          minimum: 0
          maximum: 99
        requiresAgeVerification:
          type:
          - boolean
          - "null"
        available:
          type:
          - boolean
          - "null"
        description:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 300
    ProductPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Product"
        next:
          type:
          - string
          - "null"
      required:
      - items
    ProductSales:
      type: object
      properties:
        name:
          type: string
        quantity:
          type: integer
          format: int32
        totalCents:
          type: integer
          format: int64
      required:
      - name
      - quantity
      - totalCents
    Profile:
      type: object
      properties:
        displayName:
          type: string
          minLength: 1
          maxLength: 50
        city:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 80
        about:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 500
      required:
      - displayName
    ProfilePatch:
      type: object
      properties:
        displayName:
          type: string
          minLength: 1
          maxLength: 50
        city:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 80
        about:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 500
    Proposal:
      type: object
      properties:
        id:
          type: string
          format: uuid
        groupName:
          type: string
        clubs:
          type: array
          items:
            $ref: "#/components/schemas/NamedClub"
        candidate:
          $ref: "#/components/schemas/NamedClub"
        waitingFor:
          type: array
          items:
            $ref: "#/components/schemas/NamedClub"
      required:
      - id
      - groupName
      - clubs
      - candidate
      - waitingFor
    ProposalAnswer:
      type: object
      properties:
        agree:
          type: boolean
      required:
      - agree
    PublicKey:
      type: object
      properties:
        kty:
          type: string
        use:
          type: string
        alg:
          type: string
        kid:
          type: string
        crv:
          type: string
        x:
          type: string
        "y":
          type: string
      required:
      - kty
      - use
      - alg
      - kid
      - crv
      - x
      - "y"
    PushEndpoint:
      type: object
      properties:
        endpoint:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - endpoint
    PushKey:
      type: object
      properties:
        publicKey:
          type: string
      required:
      - publicKey
    PushMessage:
      type: object
      properties:
        kind:
          type: string
        title:
          type: string
        text:
          type: string
        path:
          type: string
      required:
      - kind
      - title
      - text
      - path
    PushSubscription:
      type: object
      properties:
        endpoint:
          type: string
          minLength: 1
          maxLength: 2000
        p256dh:
          type: string
          minLength: 1
          maxLength: 100
        auth:
          type: string
          minLength: 1
          maxLength: 50
        language:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 35
      required:
      - endpoint
      - p256dh
      - auth
    PushToken:
      type: object
      properties:
        pushToken:
          type: string
          minLength: 1
          maxLength: 400
          pattern: "^[0-9A-Za-z]+$"
      required:
      - pushToken
    RangeReport:
      type: object
      properties:
        range:
          $ref: "#/components/schemas/DayRange"
        period:
          type: string
          enum:
          - day
          - week
          - month
        rows:
          type: array
          items:
            $ref: "#/components/schemas/ReportRow"
        total:
          $ref: "#/components/schemas/Figures"
        rangeBefore:
          $ref: "#/components/schemas/DayRange"
        totalBefore:
          $ref: "#/components/schemas/Figures"
        branches:
          type: array
          items:
            $ref: "#/components/schemas/BranchFigures"
        cardsNotSeen:
          type: integer
          format: int32
      required:
      - range
      - period
      - rows
      - total
      - rangeBefore
      - totalBefore
      - branches
      - cardsNotSeen
    RankChange:
      type: object
      properties:
        rank:
          type: string
          enum:
          - unverified
          - verified
          - trusted
          - organizer
          - moderator
          - admin
      required:
      - rank
    Reach:
      type: object
      properties:
        settings:
          $ref: "#/components/schemas/ReachSettings"
        setByOperator:
          type: boolean
        publicUrl:
          type: string
        localUrl:
          type:
          - string
          - "null"
        networkAddress:
          type:
          - string
          - "null"
        fingerprint:
          type: string
        cardsExist:
          type: boolean
        seenFromNetwork:
          type: boolean
        tunnel:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Tunnel"
        certificate:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Certificate"
        addressChange:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/AddressChange"
      required:
      - settings
      - setByOperator
      - publicUrl
      - fingerprint
      - cardsExist
      - seenFromNetwork
    ReachChange:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
        settings:
          $ref: "#/components/schemas/ReachSettings"
      required:
      - folderToken
      - settings
    ReachSettings:
      type: object
      properties:
        way:
          type: string
          enum:
          - wifi
          - tunnel
          - domain
        publicUrl:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 300
        trustedProxies:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 500
        tunnelProgram:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - cloudflared
            - frpc
        tunnelSecret:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 8000
        wifiName:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 32
        wifiPassword:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 63
      required:
      - way
    ReadFile:
      type: object
      properties:
        name:
          type: string
        layout:
          type: string
          enum:
          - cashbox_dues
          - cashbox_punishments
          - cashbox_transactions
          - balanceup
          - players
        rows:
          type: integer
          format: int32
      required:
      - name
      - layout
      - rows
    ReasonChoice:
      type: object
      properties:
        reason:
          type: string
        as:
          type: string
          enum:
          - fine
          - drink
          - credit
      required:
      - reason
      - as
    ReasonSum:
      type: object
      properties:
        kind:
          type: string
          enum:
          - FINE
          - DRINK
          - DUE
          - PAYMENT
          - DEPOSIT
          - TRANSFER
          - PAYOUT
          - ADJUSTMENT
          - OPENING
          - INCOME
          - EXPENSE
          - MOVE
        reason:
          type: string
        count:
          type: integer
          format: int32
        cents:
          type: integer
          format: int64
      required:
      - kind
      - reason
      - count
      - cents
    RecommendationAsked:
      type: object
      properties:
        applicationId:
          type: string
          format: uuid
        applicant:
          $ref: "#/components/schemas/Person"
        at:
          type: string
          format: date-time
      required:
      - applicationId
      - applicant
      - at
    RecordedEntry:
      type: object
      properties:
        id:
          type: string
          format: uuid
        day:
          type: string
          format: date
        playerName:
          type:
          - string
          - "null"
        reason:
          type: string
      required:
      - id
      - day
      - reason
    RecordedEntryPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RecordedEntry"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Recovered:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        card:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Card"
      required:
      - cardState
    RecoveryCode:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - code
    RecoveryPreview:
      type: object
      properties:
        shop:
          $ref: "#/components/schemas/Look"
        cardState:
          $ref: "#/components/schemas/CardState"
        ownCardState:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/CardState"
        alreadyHere:
          type: boolean
        rewardChoices:
          type: array
          items:
            $ref: "#/components/schemas/RewardChoice"
      required:
      - shop
      - cardState
      - alreadyHere
      - rewardChoices
    Redeemed:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        rewardLabel:
          type:
          - string
          - "null"
      required:
      - cardState
    RedeemedPrize:
      type: object
      properties:
        name:
          type: string
        winner:
          $ref: "#/components/schemas/Person"
      required:
      - name
      - winner
    Redemption:
      type: object
      properties:
        redeemToken:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 2000
        cardCode:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        cardNumber:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
        again:
          type:
          - boolean
          - "null"
        rewardId:
          type:
          - string
          - "null"
          format: uuid
    ReferralLink:
      type: object
      properties:
        refCodeURL:
          type: string
      required:
      - refCodeURL
    ReferralRow:
      type: object
      properties:
        start:
          type: string
          format: date-time
        day:
          type: string
          format: date
        linkVisits:
          type: integer
          format: int32
        qualified:
          type: integer
          format: int32
        bonusStamps:
          type: integer
          format: int32
      required:
      - start
      - day
      - linkVisits
      - qualified
      - bonusStamps
    ReferralRowPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ReferralRow"
        next:
          type:
          - string
          - "null"
      required:
      - items
    ReferralSettings:
      type: object
      properties:
        enabled:
          type: boolean
      required:
      - enabled
    ReferralVisit:
      type: object
      properties:
        ref:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - ref
    RefreshToken:
      type: object
      properties:
        refreshToken:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
    RefusedStamps:
      type: object
      properties:
        id:
          type: string
          format: uuid
        givenAt:
          type: string
          format: date-time
        stamps:
          type: integer
          format: int32
        cardNumber:
          type:
          - string
          - "null"
        deviceName:
          type:
          - string
          - "null"
        reason:
          type: string
      required:
      - id
      - givenAt
      - stamps
      - reason
    RefusedStampsPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RefusedStamps"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Registration:
      type: object
      properties:
        email:
          type: string
          minLength: 1
          maxLength: 254
          pattern: "^\\s*[^@\\s<>,;\"]+@[^@\\s<>,;\"]+\\.[^@\\s<>,;\"]+\\s*$"
        password:
          type: string
          minLength: 12
          maxLength: 200
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 80
        areas:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - stamps
            - community
            - club
            - cashbox
      required:
      - email
      - password
    Remark:
      type: object
      properties:
        at:
          type: string
          format: date-time
        kind:
          type: string
          enum:
          - note
          - message
          - answer
        by:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        text:
          type: string
      required:
      - at
      - kind
      - text
    ReportExport:
      type: object
      properties:
        format:
          type: string
          enum:
          - csv
          - xlsx
        period:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - day
            - week
            - month
        from:
          type:
          - string
          - "null"
          format: date
        to:
          type:
          - string
          - "null"
          format: date
      required:
      - format
    ReportQuery:
      type: object
      properties:
        period:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - day
            - week
            - month
        from:
          type:
          - string
          - "null"
          format: date
        to:
          type:
          - string
          - "null"
          format: date
    ReportRow:
      type: object
      properties:
        start:
          type: string
          format: date-time
        day:
          type: string
          format: date
        stamps:
          type: integer
          format: int32
        rewards:
          type: integer
          format: int32
        newCards:
          type: integer
          format: int32
        returningCards:
          type: integer
          format: int32
      required:
      - start
      - day
      - stamps
      - rewards
      - newCards
      - returningCards
    ReportRowPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ReportRow"
        next:
          type:
          - string
          - "null"
      required:
      - items
    ReportedMessage:
      type: object
      properties:
        id:
          type: string
          format: uuid
        sender:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        reporter:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        sentAt:
          type: string
          format: date-time
        reportedAt:
          type: string
          format: date-time
        text:
          type:
          - string
          - "null"
        picture:
          type: boolean
        reason:
          type:
          - string
          - "null"
      required:
      - id
      - sentAt
      - reportedAt
      - picture
    ReportedMessagePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ReportedMessage"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Restraint:
      type: object
      properties:
        id:
          type: string
          format: uuid
        kind:
          type: string
          enum:
          - removal
          - suspension
          - bar
          - date_of_birth
          - waiting_time
          - used_code
          - used_perk
          - rank_credits
          - season_bonus
          - order_limit
          - chat_block
          - reported_message
          - flag
        displayName:
          type:
          - string
          - "null"
        note:
          type:
          - string
          - "null"
        accountErased:
          type: boolean
        keptAt:
          type: string
          format: date-time
        endsAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - id
      - kind
      - accountErased
      - keptAt
    RestraintPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Restraint"
        next:
          type:
          - string
          - "null"
      required:
      - items
    RestraintQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        email:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 254
    Review:
      type: object
      properties:
        status:
          type: string
          enum:
          - pending
          - needs_info
          - approved
          - rejected
        message:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 2000
        note:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 2000
      required:
      - status
    ReviewQueue:
      type: object
      properties:
        underOneDay:
          type: integer
          format: int32
        underThreeDays:
          type: integer
          format: int32
        underOneWeek:
          type: integer
          format: int32
        older:
          type: integer
          format: int32
        oldestAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - underOneDay
      - underThreeDays
      - underOneWeek
      - older
    Reward:
      type: object
      properties:
        id:
          type: string
          format: uuid
        label:
          type: string
        earnedAt:
          type: string
          format: date-time
      required:
      - id
      - label
      - earnedAt
    RewardChoice:
      type: object
      properties:
        termsOf:
          type: string
          enum:
          - own
          - recovered
        stampsRequired:
          type: integer
          format: int32
        rewardLabel:
          type: string
      required:
      - termsOf
      - stampsRequired
      - rewardLabel
    RewardCode:
      type: object
      properties:
        redeemToken:
          type: string
        shortCode:
          type: string
        expiresAt:
          type: string
          format: date-time
        reward:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Reward"
      required:
      - redeemToken
      - shortCode
      - expiresAt
    RewardStep:
      type: object
      properties:
        stamps:
          type: integer
          format: int32
        rewardLabel:
          type: string
          minLength: 0
          maxLength: 80
      required:
      - stamps
      - rewardLabel
    RuleSetting:
      type: object
      properties:
        rule:
          type: string
          enum:
          - credits_unverified
          - credits_verified
          - credits_trusted
          - credits_organizer
          - credits_moderator
          - code_length
          - invite_days
          - invites_per_hour
          - first_warning_days
          - last_warning_days
          - wrong_codes_before_lock
          - lock_minutes
          - wrong_codes_per_hour
          - all_wrong_codes_per_hour
          - attempt_log_days
          - suspicious_failures
          - suspicious_codes
          - days_before_applying
          - days_between_applications
        value:
          type: integer
          format: int32
        changedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        changedAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - rule
      - value
    RuleValue:
      type: object
      properties:
        rule:
          type: string
          enum:
          - credits_unverified
          - credits_verified
          - credits_trusted
          - credits_organizer
          - credits_moderator
          - code_length
          - invite_days
          - invites_per_hour
          - first_warning_days
          - last_warning_days
          - wrong_codes_before_lock
          - lock_minutes
          - wrong_codes_per_hour
          - all_wrong_codes_per_hour
          - attempt_log_days
          - suspicious_failures
          - suspicious_codes
          - days_before_applying
          - days_between_applications
        value:
          type: integer
          format: int32
          minimum: 0
          maximum: 10000
      required:
      - rule
      - value
    SampleRow:
      type: object
      properties:
        day:
          type: string
          format: date
        cents:
          type: integer
          format: int32
        name:
          type: string
        purpose:
          type: string
      required:
      - day
      - cents
      - name
      - purpose
    Sanction:
      type: object
      properties:
        id:
          type: string
          format: uuid
        kind:
          type: string
          enum:
          - warning
          - suspension
        at:
          type: string
          format: date-time
        member:
          $ref: "#/components/schemas/Person"
        by:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        reason:
          type: string
        until:
          type:
          - string
          - "null"
          format: date-time
        appeal:
          type:
          - string
          - "null"
        appealedAt:
          type:
          - string
          - "null"
          format: date-time
        appealRejection:
          type:
          - string
          - "null"
        appealRejectedAt:
          type:
          - string
          - "null"
          format: date-time
        appealRejectedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        liftedAt:
          type:
          - string
          - "null"
          format: date-time
        liftedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        liftReason:
          type:
          - string
          - "null"
      required:
      - id
      - kind
      - at
      - member
      - reason
    SanctionPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Sanction"
        next:
          type:
          - string
          - "null"
      required:
      - items
    ScanUndo:
      type: object
      properties:
        direction:
          type: string
          enum:
          - check_in
          - check_out
      required:
      - direction
    SealFinding:
      type: object
      properties:
        fault:
          type: string
          enum:
          - entries_changed
          - entries_removed
          - entries_added
          - seal_forged
          - seal_missing
        batch:
          type: integer
          format: int64
        from:
          type:
          - string
          - "null"
          format: date-time
        to:
          type:
          - string
          - "null"
          format: date-time
      required:
      - fault
      - batch
    SealReport:
      type: object
      properties:
        sealedEntries:
          type: integer
          format: int64
        unsealedEntries:
          type: integer
          format: int64
        keyFingerprint:
          type: string
        findings:
          type: array
          items:
            $ref: "#/components/schemas/SealFinding"
      required:
      - sealedEntries
      - unsealedEntries
      - keyFingerprint
      - findings
    Season:
      type: object
      properties:
        id:
          type: string
          format: uuid
        createdAt:
          type: string
          format: date-time
        name:
          type: string
        rank:
          type: string
          enum:
          - unverified
          - verified
          - trusted
          - organizer
          - moderator
          - admin
        credits:
          type: integer
          format: int32
        lastDay:
          type: string
          format: date
        members:
          type: integer
          format: int32
        ended:
          type: boolean
      required:
      - id
      - createdAt
      - name
      - rank
      - credits
      - lastDay
      - members
      - ended
    SeasonFigures:
      type: object
      properties:
        months:
          type: array
          items:
            $ref: "#/components/schemas/MonthSums"
        reasons:
          type: array
          items:
            $ref: "#/components/schemas/ReasonSum"
      required:
      - months
      - reasons
    SeasonFile:
      type: object
      properties:
        format:
          type: string
          enum:
          - pdf
          - csv
          - xlsx
        from:
          type:
          - string
          - "null"
          format: date
        to:
          type:
          - string
          - "null"
          format: date
      required:
      - format
    SeasonPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Season"
        next:
          type:
          - string
          - "null"
      required:
      - items
    SeasonQuery:
      type: object
      properties:
        from:
          type:
          - string
          - "null"
          format: date
        to:
          type:
          - string
          - "null"
          format: date
    SeasonToClose:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 60
        lastDay:
          type: string
          format: date
      required:
      - name
      - lastDay
    Seen:
      type: object
      properties:
        upTo:
          type: integer
          format: int32
          minimum: 0
          maximum: 1000000000
      required:
      - upTo
    SelfCheckIn:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - code
    Sent:
      type: object
      properties:
        id:
          type: string
          format: uuid
        number:
          type: integer
          format: int32
      required:
      - id
      - number
    ServerAddresses:
      type: object
      properties:
        direct:
          minLength: 1
          maxLength: 300
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 300
        fingerprint:
          type: string
          minLength: 1
          maxLength: 100
        publicUrl:
          type: string
          minLength: 1
          maxLength: 300
      required:
      - direct
      - fingerprint
      - publicUrl
    ServerInfo:
      type: object
      properties:
        version:
          type: string
        publicUrl:
          type: string
        registration:
          type: string
          enum:
          - setup
          - open
        setUp:
          type: boolean
        formerUrl:
          type:
          - string
          - "null"
      required:
      - version
      - publicUrl
      - registration
      - setUp
    ServerTime:
      type: object
      properties:
        millis:
          type: integer
          format: int64
      required:
      - millis
    Service:
      type: object
      properties:
        operator:
          type:
          - string
          - "null"
        open:
          type: boolean
        plans:
          type: array
          items:
            $ref: "#/components/schemas/Plan"
      required:
      - open
      - plans
    Session:
      type: object
      properties:
        adminId:
          type: string
          format: uuid
        tenantId:
          type:
          - string
          - "null"
          format: uuid
        accessToken:
          type: string
        refreshToken:
          type:
          - string
          - "null"
        expiresIn:
          type: integer
          format: int32
        clientToken:
          type:
          - string
          - "null"
      required:
      - adminId
      - accessToken
      - expiresIn
    SetUpProgress:
      type: object
      properties:
        step:
          type: string
          enum:
          - players
          - prices
          - bank
          - invite
          - done
      required:
      - step
    SettingChanged:
      type: object
      properties:
        id:
          type: string
          format: uuid
        at:
          type: string
          format: date-time
        by:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        setting:
          type: string
        before:
          type: string
        after:
          type: string
      required:
      - id
      - at
      - setting
      - before
      - after
    SettingChangedPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/SettingChanged"
        next:
          type:
          - string
          - "null"
      required:
      - items
    SettingsChange:
      type: object
      properties:
        rules:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/RuleValue"
        permissions:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/PermissionValue"
    Settled:
      type: object
      properties:
        state:
          type: string
          enum:
          - open
          - partly_paid
          - paid
        paidCents:
          type: integer
          format: int32
        paidOn:
          type:
          - string
          - "null"
          format: date
      required:
      - state
      - paidCents
    ShareChange:
      type: object
      properties:
        playerId:
          type: string
          format: uuid
        exempt:
          type: boolean
      required:
      - playerId
      - exempt
    Sharing:
      type: object
      properties:
        hidesPresence:
          type: boolean
        status:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - single
            - taken
            - undisclosed
      required:
      - hidesPresence
    SharingPatch:
      type: object
      properties:
        hidesPresence:
          type: boolean
        status:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - single
            - taken
            - undisclosed
    SheetConfirmation:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
        ending:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - folderToken
      - ending
    SheetPassphrase:
      type: object
      properties:
        passphrase:
          type: string
      required:
      - passphrase
    SheetRequest:
      type: object
      properties:
        folderToken:
          type: string
          minLength: 1
          maxLength: 200
        password:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 200
      required:
      - folderToken
    SheetStatus:
      type: object
      properties:
        due:
          type: boolean
        passwordRequired:
          type: boolean
        heldByAnother:
          type: boolean
      required:
      - due
      - passwordRequired
      - heldByAnother
    ShopBreak:
      type: object
      properties:
        firstDay:
          type: string
          format: date
        lastDay:
          type: string
          format: date
        text:
          type: string
          minLength: 0
          maxLength: 160
      required:
      - firstDay
      - lastDay
      - text
    ShopBreakPatch:
      type: object
      properties:
        firstDay:
          type: string
          format: date
        lastDay:
          type: string
          format: date
        text:
          type: string
          minLength: 0
          maxLength: 160
    Show:
      type: object
      properties:
        mode:
          type: string
          enum:
          - normal
          - lightshow
          - message
          - countdown
          - lottery_result
        version:
          type: integer
          format: int64
        text:
          type:
          - string
          - "null"
        target:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - inside
            - outside
            - all
        number:
          type:
          - integer
          - "null"
          format: int32
        light:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/LightPlan"
        endsAt:
          type:
          - string
          - "null"
          format: date-time
        birthday:
          type:
          - string
          - "null"
        winners:
          type:
          - array
          - "null"
          items:
            type: string
        prize:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Prize"
      required:
      - mode
      - version
    SignQuery:
      type: object
      properties:
        size:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - a4
            - a5
            - a6
    StampCode:
      type: object
      properties:
        qrToken:
          type: string
        jti:
          type: string
          format: uuid
        expiresAt:
          type: string
          format: date-time
        qrUrl:
          type:
          - string
          - "null"
        count:
          type:
          - integer
          - "null"
          format: int32
      required:
      - qrToken
      - jti
      - expiresAt
    StampCodeStatus:
      type: object
      properties:
        claimed:
          type: boolean
        cardState:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/CardState"
        extraStamps:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - visit
            - redemption
            - referral_bonus
            - welcome
            - bonus_day
            - carry_over
            - expiry
      required:
      - claimed
    StampCount:
      type: object
      properties:
        stamps:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
      required:
      - stamps
    StampSettings:
      type: object
      properties:
        maxStampsPerCode:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
      required:
      - maxStampsPerCode
    StampedCard:
      type: object
      properties:
        cardState:
          $ref: "#/components/schemas/CardState"
        cardNumber:
          type: string
        rewardLabel:
          type:
          - string
          - "null"
        extraStamps:
          type:
          - array
          - "null"
          items:
            type: string
            enum:
            - visit
            - redemption
            - referral_bonus
            - welcome
            - bonus_day
            - carry_over
            - expiry
      required:
      - cardState
      - cardNumber
    StampsPicture:
      type: object
      properties:
        stamps:
          type: integer
          format: int32
          minimum: 0
          maximum: 50
        of:
          type: integer
          format: int32
          minimum: 1
          maximum: 50
      required:
      - stamps
      - of
    Standing:
      type: object
      properties:
        rank:
          type: string
          enum:
          - unverified
          - verified
          - trusted
          - organizer
          - moderator
          - admin
        may:
          type: array
          items:
            type: string
            enum:
            - invite
            - recommend
            - see_members
            - give_vip_invite
            - create_events
            - review_applications
            - manage_invites
            - choose_validity
            - suspend_members
        credits:
          type:
          - integer
          - "null"
          format: int32
        nextInviteAt:
          type:
          - string
          - "null"
          format: date-time
        inviteDays:
          type: integer
          format: int32
        invites:
          $ref: "#/components/schemas/InviteTally"
        guests:
          $ref: "#/components/schemas/Guests"
        invitedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Person"
        checklist:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Checklist"
        application:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Application"
        suspension:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Sanction"
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Sanction"
        recommendationsAsked:
          type: array
          items:
            $ref: "#/components/schemas/RecommendationAsked"
        waiting:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Waiting"
      required:
      - rank
      - may
      - inviteDays
      - invites
      - guests
      - warnings
      - recommendationsAsked
    Statement:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          maxLength: 2000
      required:
      - text
    StatementResult:
      type: object
      properties:
        added:
          type: integer
          format: int32
        known:
          type: integer
          format: int32
        pending:
          type: integer
          format: int32
        headings:
          type:
          - array
          - "null"
          items:
            type: string
        sample:
          type:
          - array
          - "null"
          items:
            $ref: "#/components/schemas/SampleRow"
      required:
      - added
      - known
      - pending
    StoredBalance:
      type: object
      properties:
        oldId:
          type: string
        name:
          type: string
        storedCents:
          type: integer
          format: int64
        entriesCents:
          type: integer
          format: int64
        adjusted:
          type: boolean
      required:
      - oldId
      - name
      - storedCents
      - entriesCents
      - adjusted
    StringObjectMap:
      type: object
    SuspectAddress:
      type: object
      properties:
        address:
          type: string
        failures:
          type: integer
          format: int32
        lastAt:
          type: string
          format: date-time
      required:
      - address
      - failures
      - lastAt
    SuspectEmail:
      type: object
      properties:
        email:
          type: string
        codes:
          type: integer
          format: int32
        lastAt:
          type: string
          format: date-time
      required:
      - email
      - codes
      - lastAt
    Suspects:
      type: object
      properties:
        addresses:
          type: array
          items:
            $ref: "#/components/schemas/SuspectAddress"
        emails:
          type: array
          items:
            $ref: "#/components/schemas/SuspectEmail"
        blocks:
          type: array
          items:
            $ref: "#/components/schemas/AddressBlock"
        flags:
          type: array
          items:
            $ref: "#/components/schemas/EmailFlag"
        typedCodesPaused:
          type: boolean
      required:
      - addresses
      - emails
      - blocks
      - flags
      - typedCodesPaused
    Team:
      type: object
      properties:
        settings:
          $ref: "#/components/schemas/TeamSettings"
        setUp:
          type: string
          enum:
          - players
          - prices
          - bank
          - invite
          - done
        archived:
          type: boolean
        inviteCode:
          type:
          - string
          - "null"
        inviteUrl:
          type:
          - string
          - "null"
        playerId:
          type:
          - string
          - "null"
          format: uuid
        today:
          type: string
          format: date
      required:
      - settings
      - setUp
      - archived
      - today
    TeamCode:
      type: object
      properties:
        code:
          type: string
          minLength: 1
          maxLength: 40
      required:
      - code
    TeamSettings:
      type: object
      properties:
        membersBook:
          type: boolean
        confirmsPayments:
          type: boolean
        iban:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 50
        holder:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 70
      required:
      - membersBook
      - confirmsPayments
    TeamSettingsPatch:
      type: object
      properties:
        membersBook:
          type: boolean
        confirmsPayments:
          type: boolean
        iban:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 50
        holder:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 70
    Teammate:
      type: object
      properties:
        person:
          $ref: "#/components/schemas/Person"
        role:
          type: string
          enum:
          - owner
          - admin
          - member
        playerId:
          type:
          - string
          - "null"
          format: uuid
      required:
      - person
      - role
    TeammatePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Teammate"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Tenant:
      type: object
      properties:
        id:
          type: string
          format: uuid
        name:
          type: string
        accentColor:
          type: string
        logoUrl:
          type:
          - string
          - "null"
        timeZone:
          type: string
        areas:
          type: array
          items:
            type: string
            enum:
            - stamps
            - community
            - club
            - cashbox
      required:
      - id
      - name
      - accentColor
      - timeZone
      - areas
    TenantChange:
      type: object
      properties:
        name:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 80
        accentColor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 7
          pattern: "^#[0-9a-fA-F]{6}$"
        timeZone:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 64
    TestStamp:
      type: object
      properties:
        id:
          type: string
          format: uuid
        url:
          type: string
        expiresAt:
          type: string
          format: date-time
        arrived:
          type: boolean
        proxyUntrusted:
          type: boolean
      required:
      - id
      - url
      - expiresAt
      - arrived
      - proxyUntrusted
    TestStampCode:
      type: object
      properties:
        token:
          type: string
          minLength: 1
          maxLength: 200
      required:
      - token
    Ticket:
      type: object
      properties:
        ticket:
          type: string
          minLength: 1
          maxLength: 500
      required:
      - ticket
    Total:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 40
        value:
          type: integer
          format: int64
      required:
      - name
      - value
    TreeNode:
      type: object
      properties:
        member:
          $ref: "#/components/schemas/Person"
        rank:
          type: string
          enum:
          - unverified
          - verified
          - trusted
          - organizer
          - moderator
          - admin
        suspended:
          type: boolean
        joinedAt:
          type: string
          format: date-time
        children:
          type: integer
          format: int32
        guests:
          $ref: "#/components/schemas/Guests"
        campaignCode:
          type:
          - string
          - "null"
      required:
      - member
      - rank
      - suspended
      - joinedAt
      - children
      - guests
    TreeNodePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/TreeNode"
        next:
          type:
          - string
          - "null"
      required:
      - items
    TreeQuery:
      type: object
      properties:
        cursor:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 100
        parentId:
          type:
          - string
          - "null"
          format: uuid
    Trust:
      type: object
      properties:
        trusted:
          type: boolean
        grantedBy:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/Witness"
        missing:
          type: array
          items:
            type: string
            enum:
            - verified_phone
            - verified_age
            - minimum_age
      required:
      - trusted
      - missing
    TrustChange:
      type: object
      properties:
        trusted:
          type: boolean
      required:
      - trusted
    TrustRules:
      type: object
      properties:
        minimumAge:
          type: integer
          format: int32
          minimum: 16
          maximum: 99
        limitCents:
          type: integer
          format: int32
          minimum: 0
          maximum: 1000000
      required:
      - minimumAge
      - limitCents
    TrustRulesPatch:
      type: object
      properties:
        minimumAge:
          type: integer
          format: int32
          minimum: 16
          maximum: 99
        limitCents:
          type: integer
          format: int32
          minimum: 0
          maximum: 1000000
    Tunnel:
      type: object
      properties:
        program:
          type: string
          enum:
          - cloudflared
          - frpc
        state:
          type: string
          enum:
          - running
          - restarting
          - missing
        restarts:
          type: integer
          format: int32
        lastOutput:
          type:
          - string
          - "null"
      required:
      - program
      - state
      - restarts
    Undone:
      type: object
      properties:
        kind:
          type: string
          enum:
          - visit
          - redemption
          - referral_bonus
          - welcome
          - bonus_day
          - carry_over
          - expiry
        stamps:
          type: integer
          format: int32
        rewardLabel:
          type:
          - string
          - "null"
        cardState:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/CardState"
      required:
      - kind
      - stamps
    Validity:
      type: object
      properties:
        validDays:
          type: integer
          format: int32
          minimum: 1
          maximum: 365
      required:
      - validDays
    VendorStatus:
      type: object
      properties:
        vendor:
          type: string
          enum:
          - apple
          - google
        issuer:
          type:
          - string
          - "null"
        own:
          type: boolean
        validUntil:
          type:
          - string
          - "null"
          format: date-time
        passes:
          type: integer
          format: int32
        waiting:
          type: integer
          format: int32
        failure:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - unreachable
            - refused
      required:
      - vendor
      - own
      - passes
      - waiting
    Venue:
      type: object
      properties:
        look:
          $ref: "#/components/schemas/Look"
        details:
          $ref: "#/components/schemas/VenueDetails"
        features:
          $ref: "#/components/schemas/Features"
        minimumAge:
          type: integer
          format: int32
        curfewAt:
          type:
          - string
          - "null"
        needsInvite:
          type: boolean
      required:
      - look
      - details
      - features
      - minimumAge
      - needsInvite
    VenueDetails:
      type: object
      properties:
        shortName:
          type: string
          minLength: 3
          maxLength: 30
          pattern: "^[a-z0-9]+(-[a-z0-9]+)*$"
        address:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
        openingHours:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 300
        languages:
          minLength: 1
          maxLength: 2
          pattern: ^de|en$
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 2
            pattern: ^de|en$
      required:
      - shortName
      - languages
    VenueDetailsPatch:
      type: object
      properties:
        shortName:
          type: string
          minLength: 3
          maxLength: 30
          pattern: "^[a-z0-9]+(-[a-z0-9]+)*$"
        address:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 200
        openingHours:
          type:
          - string
          - "null"
          minLength: 0
          maxLength: 300
        languages:
          minLength: 1
          maxLength: 2
          pattern: ^de|en$
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 2
            pattern: ^de|en$
    VenueQuery:
      type: object
      properties:
        shortName:
          type: string
          minLength: 1
          maxLength: 30
      required:
      - shortName
    Verdict:
      type: object
      properties:
        verdict:
          type: string
          enum:
          - admitted
          - already_inside
          - refused
        reason:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - barred
            - age_unknown
            - under_minimum_age
            - outside_event_ages
            - past_curfew
            - id_required
            - full
            - pass_unknown
            - pass_expired
            - see_door
        guest:
          anyOf:
          - type: "null"
          - $ref: "#/components/schemas/GuestFile"
        companionWouldHelp:
          type: boolean
      required:
      - verdict
      - companionWouldHelp
    Verification:
      type: object
      properties:
        dateOfBirth:
          type: string
          format: date
        phone:
          type:
          - string
          - "null"
          minLength: 1
          maxLength: 40
      required:
      - dateOfBirth
    Visit:
      type: object
      properties:
        enteredAt:
          type: string
          format: date-time
        leftAt:
          type:
          - string
          - "null"
          format: date-time
      required:
      - enteredAt
    VisitPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Visit"
        next:
          type:
          - string
          - "null"
      required:
      - items
    Waiting:
      type: object
      properties:
        applications:
          type: integer
          format: int32
        appeals:
          type: integer
          format: int32
      required:
      - applications
      - appeals
    WalkIns:
      type: object
      properties:
        change:
          type: integer
          format: int32
          minimum: -50
          maximum: 50
        id:
          type:
          - string
          - "null"
          format: uuid
      required:
      - change
    WalletPass:
      type: object
      properties:
        vendor:
          type: string
          enum:
          - apple
          - google
        url:
          type:
          - string
          - "null"
      required:
      - vendor
    WalletPassPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/WalletPass"
        next:
          type:
          - string
          - "null"
      required:
      - items
    WalletStatus:
      type: object
      properties:
        https:
          type: boolean
        vendors:
          type: array
          items:
            $ref: "#/components/schemas/VendorStatus"
      required:
      - https
      - vendors
    WithdrawnRow:
      type: object
      properties:
        key:
          type: string
          format: uuid
        day:
          type: string
          format: date
        playerName:
          type: string
        reason:
          type: string
        cents:
          type: integer
          format: int32
        rows:
          type: integer
          format: int32
        kept:
          type: boolean
      required:
      - key
      - day
      - playerName
      - reason
      - cents
      - rows
      - kept
    Witness:
      type: object
      properties:
        at:
          type: string
          format: date-time
        name:
          type:
          - string
          - "null"
        club:
          type:
          - string
          - "null"
      required:
      - at
    YouthRules:
      type: object
      properties:
        curfew:
          type: boolean
        curfewAt:
          type: string
          minLength: 1
          maxLength: 5
          pattern: "^([01]\\d|2[0-3]):[0-5]\\d$"
        reminderMinutes:
          type: integer
          format: int32
          minimum: 0
          maximum: 120
        admitsChildren:
          type: boolean
        exemption:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - approved_by_authority
            - youth_welfare_without_dance
            - not_public
      required:
      - curfew
      - curfewAt
      - reminderMinutes
      - admitsChildren
    YouthRulesPatch:
      type: object
      properties:
        curfew:
          type: boolean
        curfewAt:
          type: string
          minLength: 1
          maxLength: 5
          pattern: "^([01]\\d|2[0-3]):[0-5]\\d$"
        reminderMinutes:
          type: integer
          format: int32
          minimum: 0
          maximum: 120
        admitsChildren:
          type: boolean
        exemption:
          anyOf:
          - type: "null"
          - type: string
            enum:
            - approved_by_authority
            - youth_welfare_without_dance
            - not_public
