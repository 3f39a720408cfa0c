namespace Auth.Tests.Architecture.Broken.Application.Dogs;

internal sealed class Bark;
