using Auth.Application.BrowserNotices;
using Auth.WebApi.Modules;

namespace Auth.WebApi.BrowserNotices;

/// <summary>Tells users by mail of a sign-in from a browser that they have not used before.</summary>
internal sealed class BrowserNoticesModule : IAuthModule
{
    public void Add(ModuleBuilder module) => module.Settings<BrowserNoticeSettings>("NewBrowserNotice");
}
