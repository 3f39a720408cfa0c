namespace Auth.Tests.Architecture.Broken.Infrastructure.Secrets;

internal sealed record Key(Storage.Table[] Tables);
