using Microsoft.Extensions.DependencyInjection;

namespace Auth.Hosting;

/// <summary>
/// The services of the application that has mounted the server, for a module's handlers and hooks to ask for.
/// They are in a scope of their own, and outside the server's transaction.
/// </summary>
public sealed class HostServices : IServiceProvider, IAsyncDisposable
{
    private readonly AsyncServiceScope _scope;

    internal HostServices(IServiceProvider host) => _scope = host.CreateAsyncScope();

    /// <inheritdoc/>
    public object? GetService(Type serviceType) => _scope.ServiceProvider.GetService(serviceType);

    ValueTask IAsyncDisposable.DisposeAsync() => _scope.DisposeAsync();
}
