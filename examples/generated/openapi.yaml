openapi: 3.0.3
info:
  title: A small part of GitHub's API
  version: 1.0.0
paths:
  /repos/{owner}/{repo}:
    get:
      operationId: get-repository
      responses:
        200:
          description: The repository
          content:
            application/json:
              schema: { $ref: '#/components/schemas/repository' }
        404:
          description: There is no such repository
          content:
            application/json:
              schema:
                required: [message]
                properties:
                  message: { type: string }
components:
  schemas:
    repository:
      required: [full_name, owner, description, visibility, stargazers_count, created_at]
      properties:
        full_name: { type: string, description: 'The owner and the name, as in `octocat/hello`' }
        owner: { $ref: '#/components/schemas/user' }
        description: { type: string, nullable: true }
        visibility: { type: string, enum: [public, private, internal] }
        stargazers_count: { type: integer, minimum: 0 }
        created_at: { type: string, format: date-time }
    user:
      required: [login]
      properties:
        login: { type: string, minLength: 1 }
