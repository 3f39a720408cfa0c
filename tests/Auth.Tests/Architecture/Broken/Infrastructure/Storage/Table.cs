namespace Auth.Tests.Architecture.Broken.Infrastructure.Storage;

internal sealed record Table(Secrets.Key Key);
