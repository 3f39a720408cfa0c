using Auth.Hosting;
using Auth.Tests.Modules.Shelves;

return await AuthHost.RunAsync(args, new ShelvesModule());
