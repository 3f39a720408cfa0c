using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;

var builder = WebApplication.CreateBuilder(args);

builder.Services.AddAuthentication().AddAuthServerSessions(builder.Configuration["AuthServer"] ?? "http://localhost:5080/api/auth");
builder.Services.AddAuthorization();

var app = builder.Build();

app.MapGet("/", () => "Anyone may read this. Try /me and /reports.");
app.MapGet("/me", [Authorize] (ClaimsPrincipal user) => new { Id = user.FindFirstValue(ClaimTypes.NameIdentifier), user.Identity!.Name });
app.MapGet("/reports", [Authorize(Roles = "staff")] () => "Only staff may read this.");

app.Run();
