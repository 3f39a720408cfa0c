using Auth.Hosting;
using MyAuth.Notes;

return await AuthHost.RunAsync(args, new NotesModule());
