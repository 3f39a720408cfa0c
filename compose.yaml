# CI checks what Compose makes of this file, but has no Docker to run it.
# Put AUTH_SECRET and POSTGRES_PASSWORD in .env, each from: openssl rand -hex 32
services:
  auth:
    build: .
    restart: unless-stopped
    ports:
      - 127.0.0.1:5080:5080
    # Every setting in .env reaches the server. Put a value that holds a $ in single quotes.
    env_file:
      - path: .env
        required: false
    environment:
      # These may also come from the shell.
      AUTH_URL: ${AUTH_URL:-${NEXTAUTH_URL:-http://localhost:5080}}
      AUTH_SECRET: ${AUTH_SECRET:-}
      EMAIL_SERVER: ${EMAIL_SERVER:-}
      EMAIL_FROM: ${EMAIL_FROM:-}
      # These win over .env, whose values would describe the host and not the container.
      ASPNETCORE_URLS: http://+:5080
      Auth__DataDirectory: /data
      DATABASE_URL: postgres://auth@postgres:5432/auth
      DATABASE_URL_FILE: ""
      # Outside the URL, the password may hold any character.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - auth:/data
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: auth
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=auth]
      interval: 2s
      retries: 30

volumes:
  auth:
  postgres:
