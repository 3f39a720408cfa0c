using Auth.Application.Mail;
using Auth.Application.Outbox;
using Auth.Application.Settings;
using Auth.Infrastructure.Settings;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using MimeKit;

namespace Auth.Infrastructure.Mail;

internal static class MailServices
{
    public static IServiceCollection AddMail(this IServiceCollection services, IConfiguration configuration)
    {
        var (server, from) = (MailServer.Read(configuration), configuration.ReadVariable("EMAIL_FROM"));
        if (server is null)
        {
            services.AddSingleton<IMailTransport, FileTransport>();
            from ??= "no-reply@localhost";
        }
        else
        {
            services.AddSingleton<IMailTransport>(provider => ActivatorUtilities.CreateInstance<SmtpTransport>(provider, server));
        }

        if (!MailboxAddress.TryParse(from ?? "", out var sender) || sender.Domain.Length == 0)
        {
            throw new SetupException("EMAIL_FROM must be the sender's email address, such as: Example <no-reply@example.com>");
        }

        return services
            .AddSettings<MailSettings>(configuration, "Mail")
            .AddSingleton(provider => new TemplateFiles(provider.GetRequiredService<MailSettings>().TemplateDirectory, provider.GetServices<MailTemplate>()).Checked())
            .AddSingleton<MailTemplates>()
            .AddSingleton<ICourier>(provider => ActivatorUtilities.CreateInstance<MailCourier>(provider, sender));
    }
}
