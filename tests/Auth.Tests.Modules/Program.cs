using Auth.Hosting;
using Auth.Tests.Modules.Forum;
using Auth.Tests.Modules.Shelves;

return await AuthHost.RunAsync(args, Environment.GetEnvironmentVariable("TEST_MODULE") == "forum" ? new ForumModule() : new ShelvesModule());
