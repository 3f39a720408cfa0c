using System.CommandLine;
using System.Linq.Expressions;
using Auth.Application.Mail;
using Auth.Application.SecondFactors;
using Auth.Application.Settings;
using Auth.Application.SignIn;
using Auth.Application.Storage;
using Auth.Domain.Results;
using Auth.Infrastructure.Secrets;
using Auth.Infrastructure.Settings;
using Auth.Infrastructure.Storage;
using Auth.WebApi.Api;
using Auth.WebApi.AuthJs;
using Auth.WebApi.Checks;
using Auth.WebApi.Pages.Methods;
using Auth.WebApi.Pages.Parts;
using Auth.WebApi.Pages.Rendering;
using Auth.WebApi.Pages.SelfService;
using Auth.WebApi.Verbs;
using Microsoft.AspNetCore.Components;

namespace Auth.WebApi.Modules;

/// <summary>What one module adds to the server. It only takes notes, so that <c>--help</c> works before any setting is read.</summary>
public sealed class ModuleBuilder
{
    internal ModuleBuilder(IAuthModule module)
    {
        Type = module.GetType();
        module.Add(this);
    }

    internal Type Type { get; }

    internal string Name => Type.Name;

    internal List<Action<IServiceCollection, IConfiguration>> Registrations { get; } = [];

    internal List<Action<CommandRoutes>> ApiMaps { get; } = [];

    internal List<Action<PageRoutes>> PageMaps { get; } = [];

    internal List<Action<IEndpointRouteBuilder>> RouteMaps { get; } = [];

    internal List<Func<HttpContext, RequestDelegate, Task>> Middlewares { get; } = [];
    internal List<Func<CommandVerbs, Command>> VerbMakers { get; } = [];

    internal List<Func<Examination, Task>> Checks { get; } = [];

    internal List<Func<IServiceProvider, string?>> Warnings { get; } = [];

    /// <summary>Adds services, or replaces the core's.</summary>
    public ModuleBuilder Services(Action<IServiceCollection> add) => Services((services, _) => add(services));

    /// <summary>Adds services that depend on the configuration.</summary>
    public ModuleBuilder Services(Action<IServiceCollection, IConfiguration> add) => Note(Registrations, add);

    /// <summary>Binds <c>Auth__SECTION__*</c>, checks it at start, and lets handlers ask for it.</summary>
    public ModuleBuilder Settings<TSettings>(string section) where TSettings : class, ISettings, new() =>
        Services((services, configuration) => services.AddSettings<TSettings>(configuration, section));

    /// <summary>Adds the module's tables, which <see cref="IAuthDbContext.Set{TRow}"/> then reaches.</summary>
    public ModuleBuilder Tables<TTables>() where TTables : class, IModuleTables, new() => With<IModuleTables>(new TTables());

    /// <summary>Names a column that holds what <see cref="ISecretBox.Seal"/> gave, so that <c>auth-server data-key rotate</c> encrypts it anew.</summary>
    public ModuleBuilder Sealed<TRow>(Expression<Func<TRow, string?>> column, Func<TRow, string> purposeOf) where TRow : class =>
        With<ISealedColumn>(new SealedColumn<TRow>(column, purposeOf));

    /// <summary>Maps commands to routes of the JSON API, under <c>v1/</c>.</summary>
    public ModuleBuilder Api(Action<CommandRoutes> map) => Note(ApiMaps, map);

    /// <summary>Maps pages and their forms, under the base path.</summary>
    public ModuleBuilder Pages(Action<PageRoutes> map) => Note(PageMaps, map);

    /// <summary>Maps any other endpoint under the base path. Nothing authorizes it but the commands that it sends.</summary>
    public ModuleBuilder Routes(Action<IEndpointRouteBuilder> map) => Note(RouteMaps, map);

    /// <summary>Links to a page from the account's tabs, or from the administrators' if its route begins with <c>admin/</c>.</summary>
    /// <param name="label">The tab's text.</param>
    /// <param name="route">The page's route.</param>
    /// <param name="role">Shows the tab only to users with this role.</param>
    public ModuleBuilder Tab(string label, string route, string? role = null) => With(new PageTab(label, route, role));

    /// <summary>
    /// Shows a component, with that page's model, on <see cref="AccountPage"/>, <see cref="SecurityPage"/>,
    /// <see cref="SecondFactorPage"/> or the administrators' <c>UserPage</c>. With <see cref="Layout"/>, it shows below every page.
    /// </summary>
    public ModuleBuilder Section<TPage, TSection>() where TPage : View where TSection : IComponent => With(new PageSection(typeof(TPage), typeof(TSection)));

    /// <summary>Adds a verb to the command line.</summary>
    public ModuleBuilder Verb(Func<CommandVerbs, Command> make) => Note(VerbMakers, make);

    /// <summary>Adds a template for <see cref="Mailer.Queue"/>: a subject line, then paragraphs with placeholders such as <c>{{app}}</c>.</summary>
    public ModuleBuilder Mail(string name, string template) => With(new MailTemplate(name, template));

    /// <summary>Adds a way to sign in.</summary>
    public ModuleBuilder SignInMethod<TMethod>() where TMethod : class, ISignInMethod => Services(services => services.AddScoped<ISignInMethod, TMethod>());

    /// <summary>Lets browsers and Auth.js clients sign in with these providers. The sign-in page shows their fields, or a button.</summary>
    public ModuleBuilder SignInFlow<TFlow>(Func<SignInProvider, bool> serves) where TFlow : SignInFlow =>
        With(new ProviderFlow(serves, typeof(TFlow))).Services(services => services.AddScoped<TFlow>());

    /// <summary>The same, with a form of the module's own on the sign-in page.</summary>
    public ModuleBuilder SignInFlow<TFlow, TForm>(Func<SignInProvider, bool> serves) where TFlow : SignInFlow where TForm : SignInForm =>
        SignInFlow<TFlow>(serves).With(new ProviderPart(serves, typeof(TForm)));

    /// <summary>Names errors whose message the sign-in page may show when their code arrives in a URL.</summary>
    public ModuleBuilder SignInErrors(params Error[] errors) => With(new KnownErrors.OfModule(errors));

    /// <summary>Adds a kind of second factor.</summary>
    public ModuleBuilder SecondFactor<TFactor>() where TFactor : class, ISecondFactor => Services(services => services.AddScoped<ISecondFactor, TFactor>());

    /// <summary>Adds to what <c>auth-server doctor</c> checks.</summary>
    public ModuleBuilder Check(Func<Examination, Task> examine) => Note(Checks, examine);

    /// <summary>Warns at start, and in <c>auth-server doctor</c>, of a setting that is allowed but unwise. Null means that all is well.</summary>
    public ModuleBuilder Warning(Func<IServiceProvider, string?> find) => Note(Warnings, find);

    /// <summary>Runs before every endpoint of the server.</summary>
    internal ModuleBuilder Middleware(Func<HttpContext, RequestDelegate, Task> run) => Note(Middlewares, run);

    private ModuleBuilder With<TPart>(TPart part) where TPart : class => Services(services => services.AddSingleton(part));

    private ModuleBuilder Note<T>(List<T> notes, T note)
    {
        notes.Add(note);
        return this;
    }
}
