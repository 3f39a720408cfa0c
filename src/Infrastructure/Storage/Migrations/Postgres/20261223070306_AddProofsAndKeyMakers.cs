using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Auth.Infrastructure.Storage.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class AddProofsAndKeyMakers : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "browser_generation",
                table: "auth_users",
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "had_verified_email",
                table: "auth_users",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "session_id",
                table: "auth_tokens",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.AddColumn<bool>(
                name: "has_second_factor",
                table: "auth_sessions",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "created_by",
                table: "auth_api_keys",
                type: "text",
                nullable: true,
                collation: "C");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "browser_generation",
                table: "auth_users");

            migrationBuilder.DropColumn(
                name: "had_verified_email",
                table: "auth_users");

            migrationBuilder.DropColumn(
                name: "session_id",
                table: "auth_tokens");

            migrationBuilder.DropColumn(
                name: "has_second_factor",
                table: "auth_sessions");

            migrationBuilder.DropColumn(
                name: "created_by",
                table: "auth_api_keys");
        }
    }
}
