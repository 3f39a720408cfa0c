# CI has no Docker to build this image. It runs only the command of the health check.
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN scripts/publish /app

# This image has ICU, which normalises passwords and names. The Alpine and chiselled ones do not.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN apt-get update \
    && apt-get install --yes --no-install-recommends curl libldap2 libldap-common \
    && rm -rf /var/lib/apt/lists/* \
    && install --directory --owner "$APP_UID" --mode 700 /data \
    && ln -s /app/Auth.WebApi /usr/local/bin/auth-server
COPY --from=build /app /app
USER $APP_UID
WORKDIR /data
VOLUME /data
ENV ASPNETCORE_URLS=http://+:5080 ASPNETCORE_HTTP_PORTS= Auth__DataDirectory=/data
EXPOSE 5080
# The port is the last one in ASPNETCORE_URLS.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD port=${ASPNETCORE_URLS##*:}; \
    curl --fail --silent --show-error --noproxy '*' --max-time 4 "http://127.0.0.1:${port%/}/health/ready" || exit 1
ENTRYPOINT ["auth-server"]
